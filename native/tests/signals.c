/* What the library leaves of its host's signals. */
#define _GNU_SOURCE
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>

#include "cases.h"

static void solve_once(void)
{
    bench b;
    set_up(&b);
    EXPECT_OK(pack(&b));
    EXPECT_OK(fastrosen_destroy(b.solver));
}

static void do_nothing(int number)
{
    (void)number;
}

CASE(only_the_documented_signals_get_a_handler)
{
    /* The C library keeps a few signals for itself, and refuses these. */
    int is_handled[NSIG];
    for (int number = 1; number < NSIG; number++)
        is_handled[number] = signal(number, do_nothing) != SIG_ERR;
    solve_once();
    EXPECT(is_handled[SIGPIPE] && is_handled[SIGRTMIN]);
    for (int number = 1; number < NSIG; number++) {
        const int is_taken = number == SIGSEGV || number == SIGFPE || number == SIGURG;
        EXPECT(!is_handled[number] || (signal(number, SIG_DFL) != do_nothing) == is_taken);
    }
}

CASE(a_blocked_real_time_signal_stays_blocked)
{
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGRTMIN);
    EXPECT(pthread_sigmask(SIG_BLOCK, &blocked, NULL) == 0);
    solve_once();
    EXPECT(pthread_sigmask(SIG_BLOCK, NULL, &blocked) == 0 && sigismember(&blocked, SIGRTMIN));
}

static sigjmp_buf recovery;

static void recover(int number)
{
    siglongjmp(recovery, number);
}

CASE(the_hosts_earlier_handlers_are_still_called)
{
    EXPECT(signal(SIGSEGV, recover) != SIG_ERR && signal(SIGFPE, recover) != SIG_ERR);
    EXPECT(signal(SIGURG, recover) != SIG_ERR);
    solve_once();
    volatile char *forbidden = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    switch (sigsetjmp(recovery, 1)) {
    case 0:
        *forbidden = 1;
        break;
    case SIGSEGV:
        raise(SIGFPE);
        break;
    case SIGFPE:
        raise(SIGURG);
        break;
    case SIGURG:
        return;
    }
    EXPECT(!"a signal was lost");
}

static atomic_int is_solving, interruptions;

static void count_interruption(int number)
{
    (void)number;
    interruptions++;
}

static void note_start(const fastrosen_improvement *improvement, void *context)
{
    (void)improvement, (void)context;
    is_solving = 1;
}

static void *search_until_cancelled(void *argument)
{
    bench *b = argument;
    b->pack.effort = INT32_MAX, b->pack.on_improvement = note_start;
    EXPECT_OK(pack(b));
    return NULL;
}

CASE(a_collection_stops_a_running_solve_with_SIGURG_and_lets_it_go_on)
{
    /* Errors allocate. The case ends only when that has made the collector interrupt the search several times. */
    enum { INTERRUPTIONS = 10 };
    EXPECT(signal(SIGURG, count_interruption) != SIG_ERR);
    bench b;
    set_up(&b);
    pthread_t thread;
    EXPECT(pthread_create(&thread, NULL, search_until_cancelled, &b) == 0);
    while (!is_solving || interruptions < INTERRUPTIONS)
        EXPECT_ERROR(fastrosen_cancel(NULL), HANDLE, "");
    EXPECT_OK(fastrosen_cancel(b.solver));
    EXPECT(pthread_join(thread, NULL) == 0 && is_feasible(&b));
    EXPECT_OK(fastrosen_destroy(b.solver));
}
