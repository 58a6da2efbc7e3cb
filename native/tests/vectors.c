/* Prints the vector instructions that the library has chosen. */
#include <fastrosen.h>
#include <stdio.h>

int main(void)
{
    fastrosen_solver *solver;
    fastrosen_description description = {.size = sizeof description};
    if (fastrosen_create(1, NULL, &solver) || fastrosen_describe(solver, &description))
        return 1;
    puts(description.vector_instructions);
    return fastrosen_destroy(solver);
}
