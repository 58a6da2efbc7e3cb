/*
 * Keeps the .NET runtime inside the shared library from changing how its host treats signals. The linker's --wrap
 * sends the runtime's calls here; the host's own calls are untouched.
 */
#include <signal.h>

typedef void (*handler)(int);

handler __real_signal(int number, handler action);

/* The runtime would ignore SIGPIPE for the whole process. The library writes to no pipe. */
handler __wrap_signal(int number, handler action)
{
    return number == SIGPIPE ? SIG_DFL : __real_signal(number, action);
}

/*
 * The runtime would stop threads for a collection with SIGRTMIN, and unblock that signal in every thread that calls it.
 * Controllers use the real-time signals. SIGURG is ignored by default, and its few users allow for stray ones.
 */
int __wrap___libc_current_sigrtmin(void)
{
    return SIGURG;
}
