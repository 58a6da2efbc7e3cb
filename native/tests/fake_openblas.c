/*
 * Stands in for a serial OpenBLAS, whose race is too rare to test for. This one lingers in each call and counts the
 * calls that overlap. It has only the routine that a job of a few parts needs.
 */
#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

atomic_int openblas_calls, openblas_overlaps;
static atomic_int callers;

const char *openblas_get_config(void)
{
    return "OpenBLAS stand-in";
}

int openblas_get_parallel(void)
{
    return 0;
}

void dpotrf_(const char *triangle, const int *size, double *matrix, const int *stride, int *info)
{
    enum { LINGER_MICROSECONDS = 200 };
    (void)triangle;
    openblas_calls++;
    openblas_overlaps += callers++ > 0;
    usleep(LINGER_MICROSECONDS);
    *info = 0;
    for (int j = 0; j < *size && *info == 0; j++) {
        double *column = matrix + j * *stride;
        for (int k = 0; k < j; k++) {
            for (int i = j; i < *size; i++)
                column[i] -= matrix[k * *stride + i] * matrix[k * *stride + j];
        }
        const double root = sqrt(column[j]);
        *info = root > 0 ? 0 : j + 1;
        for (int i = j; i < *size; i++)
            column[i] /= root;
    }
    callers--;
}

void dgemm_(void)
{
    abort();
}

void dtrsm_(void)
{
    abort();
}
