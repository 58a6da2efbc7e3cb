/* The program's entry point. It starts the build that suits the processor, or ends with a remedy. */
#include <stdio.h>

#include "processor.h"

enum { EXIT_USAGE = 2 };

/* The linker's --wrap=main calls this file's function in place of main, and gives the AVX2 build's this name. */
int __real_main(int count, char **arguments);
int avx512_main(int count, char **arguments);

int __wrap_main(int count, char **arguments)
{
    const enum build build = choose_build();
    if (build == BUILD_NONE) {
        fputs(PROCESSOR_MESSAGE "\n", stderr);
        return EXIT_USAGE;
    }
    return (build == BUILD_AVX512 ? avx512_main : __real_main)(count, arguments);
}
