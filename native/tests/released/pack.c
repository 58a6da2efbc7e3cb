/* Packs an order around a defect, then fits two late parts into the layout. The C# and Python examples do the same. */
#include <fastrosen.h>
#include <stdio.h>
#include <stdlib.h>

enum { ORDERED = 14, LATE = 2, PARTS = ORDERED + LATE };

static void check(fastrosen_error error)
{
    if (error != FASTROSEN_OK) {
        fprintf(stderr, "error %d: %s\n", (int)error, fastrosen_last_error());
        exit(EXIT_FAILURE);
    }
}

static void print_contacts(fastrosen_solver *solver, int32_t count)
{
    fastrosen_contact *contacts = calloc((size_t)count, sizeof *contacts);
    check(fastrosen_contacts(solver, contacts, count, &count));
    for (const fastrosen_contact *contact = contacts; contact != contacts + count; contact++)
        printf("contact %d %d %d %.17g\n", contact->part, contact->kind, contact->other, contact->multiplier);
    free(contacts);
}

int main(void)
{
    const double radii[PARTS] = {90, 90, 75, 75, 60, 60, 60, 45, 45, 45, 45, 30, 30, 30, 25, 25};
    const fastrosen_circle defect = {.x = 250, .y = 150, .radius = 20};
    double x[PARTS] = {0}, y[PARTS] = {0};
    fastrosen_job job = {.size = sizeof job, .width = 400, .gap = 2, .margin = 5,
                         .obstacle_count = 1, .obstacles = &defect,
                         .part_count = ORDERED, .radii = radii, .x = x, .y = y};
    fastrosen_result result = {.size = sizeof result};

    fastrosen_solver_options setup;
    check(fastrosen_default_solver_options(&setup, sizeof setup));
    setup.threads = 2;
    setup.lapack = FASTROSEN_LAPACK_MANAGED;
    fastrosen_solver *solver;
    check(fastrosen_create(100, &setup, &solver));

    fastrosen_pack_options budget;
    check(fastrosen_default_pack_options(&budget, sizeof budget));
    budget.effort = 3;
    budget.seed = 7;
    check(fastrosen_pack(solver, &job, &budget, &result));
    printf("packed %.17g %.17g\n", result.length, result.density);

    fastrosen_compact_options extension;
    check(fastrosen_default_compact_options(&extension, sizeof extension));
    extension.added_parts = LATE;
    job.part_count = PARTS;
    check(fastrosen_compact(solver, &job, &extension, &result));
    printf("extended %.17g %.17g\n", result.length, result.density);

    for (int part = 0; part < PARTS; part++)
        printf("part %.17g %.17g %.17g\n", radii[part], x[part], y[part]);
    print_contacts(solver, result.contact_count);

    check(fastrosen_destroy(solver));
    return EXIT_SUCCESS;
}
