/*
 * The choice between the builds for x86-64-v3 and x86-64-v4. The .NET runtime checks the processor as it starts, but
 * its answer is abort(), which a host cannot survive. So this check is in C, compiled for any x86-64 processor.
 */
#ifndef FASTROSEN_PROCESSOR_H
#define FASTROSEN_PROCESSOR_H

#include <stdlib.h>
#include <string.h>

#define PROCESSOR_MESSAGE                                                                                              \
    "This build of FastRosen needs a processor with AVX2, FMA and BMI2, which this one lacks. "                        \
    "Use the baseline build, made by: build.ps1 publish -Baseline"

enum build { BUILD_NONE, BUILD_AVX2, BUILD_AVX512 };

/* The setting that turns AVX-512 off in the JIT, so that one variable serves every way of running the solver. */
static inline int avx512_is_allowed(void)
{
    const char *setting = getenv("DOTNET_EnableAVX512");
    return setting == NULL || strcmp(setting, "0") != 0;
}

static inline enum build choose_build(void)
{
    __builtin_cpu_init();

    /* Every processor that has these has the rest of x86-64-v3, which older compilers cannot ask for by name. */
    const int has_v3 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                       __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
    const int has_v4 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
                       __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512dq") &&
                       __builtin_cpu_supports("avx512vl");
    if (!has_v3)
        return BUILD_NONE;
    return has_v4 && avx512_is_allowed() ? BUILD_AVX512 : BUILD_AVX2;
}

#endif
