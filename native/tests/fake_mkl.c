/* Stands in for MKL's dispatcher, which takes the width of its integers from the environment. It computes nothing. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void MKL_Get_Version_String(char *text, int room)
{
    snprintf(text, room, "a stand-in");
}

int MKL_Set_Num_Threads_Local(int count)
{
    return count;
}

void dpotrf_(const char *triangle, const void *size, double *matrix, const void *stride, void *info)
{
    (void)triangle, (void)size, (void)matrix, (void)stride;
    const char *layer = getenv("MKL_INTERFACE_LAYER");
    memset(info, 0, layer != NULL && strcmp(layer, "ILP64") == 0 ? sizeof(int64_t) : sizeof(int32_t));
}

void dgemm_(void)
{
    abort();
}

void dtrsm_(void)
{
    abort();
}
