/* Cancellation, calls that collide, and solvers side by side. */
#include <pthread.h>
#include <stdatomic.h>

#include "cases.h"

static void run_on_another_thread(void *(*run)(void *), void *argument)
{
    pthread_t thread;
    EXPECT(pthread_create(&thread, NULL, run, argument) == 0);
    EXPECT(pthread_join(thread, NULL) == 0);
}

static void *intrude_then_cancel(void *argument)
{
    bench *b = argument;
    EXPECT_ERROR(pack(b), BUSY, "Another call");
    EXPECT_ERROR(compact(b), BUSY, "Another call");
    EXPECT_ERROR(fastrosen_contacts(b->solver, NULL, 0, &(int32_t){0}), BUSY, "Another call");
    EXPECT_ERROR(fastrosen_reset_cancel(b->solver), BUSY, "Another call");
    EXPECT_ERROR(fastrosen_destroy(b->solver), BUSY, "Another call");
    EXPECT_OK(fastrosen_cancel(b->solver));
    return NULL;
}

static void intrude_during_the_solve(const fastrosen_improvement *improvement, void *context)
{
    (void)improvement;
    run_on_another_thread(intrude_then_cancel, context);
}

CASE(another_thread_can_cancel_a_solve_but_not_enter_it)
{
    bench b;
    set_up(&b);
    /* Months of work: the case ends only if the cancellation arrives. */
    b.pack.effort = INT32_MAX, b.pack.on_improvement = intrude_during_the_solve, b.pack.context = &b;
    EXPECT_OK(pack(&b));
    EXPECT(is_feasible(&b));
    /* The other thread's errors were its own. */
    EXPECT(strcmp(fastrosen_last_error(), "") == 0);
    EXPECT_OK(fastrosen_destroy(b.solver));
}

CASE(a_cancellation_stands_until_it_is_reset)
{
    bench b;
    set_up(&b);
    EXPECT_OK(fastrosen_cancel(b.solver));
    EXPECT_OK(compact(&b));
    EXPECT(is_feasible(&b) && b.result.status == FASTROSEN_STATUS_CANCELLED);
    EXPECT_OK(pack(&b));
    EXPECT(is_feasible(&b) && b.result.status == FASTROSEN_STATUS_CANCELLED);
    EXPECT_OK(fastrosen_reset_cancel(b.solver));
    EXPECT_OK(pack(&b));
    EXPECT(is_feasible(&b) && b.result.status == FASTROSEN_STATUS_LOCAL_MINIMUM);
}

enum { THREADS = 4, ROUNDS = 200 };

static void run_together(void *(*run)(void *), bench benches[THREADS])
{
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        EXPECT(pthread_create(&threads[i], NULL, run, &benches[i]) == 0);
    for (int i = 0; i < THREADS; i++)
        EXPECT(pthread_join(threads[i], NULL) == 0);
}

static void *search(void *argument)
{
    bench *b = argument;
    b->pack.effort = 3;
    EXPECT_OK(pack(b));
    return NULL;
}

CASE(solvers_side_by_side_give_the_layout_of_one_alone)
{
    bench alone, benches[THREADS];
    set_up(&alone);
    search(&alone);
    for (int i = 0; i < THREADS; i++)
        set_up(&benches[i]);
    run_together(search, benches);
    for (int i = 0; i < THREADS; i++)
        EXPECT(!memcmp(benches[i].x, alone.x, sizeof alone.x) && !memcmp(benches[i].y, alone.y, sizeof alone.y));
}

static void *use_until_destroyed(void *argument)
{
    bench *b = argument;
    for (;;) {
        const fastrosen_error solved = pack(b);
        EXPECT(solved == FASTROSEN_OK ? is_feasible(b)
                                      : solved == FASTROSEN_ERROR_BUSY || solved == FASTROSEN_ERROR_HANDLE);
        fastrosen_cancel(b->solver);
        if (fastrosen_destroy(b->solver) != FASTROSEN_ERROR_BUSY)
            return NULL;
    }
}

CASE(threads_that_race_to_use_and_destroy_one_solver_get_a_layout_or_an_error)
{
    bench benches[THREADS];
    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < THREADS; i++) {
            set_up(&benches[i]);
            if (i > 0)
                EXPECT_OK(fastrosen_destroy(benches[i].solver));
            benches[i].solver = benches[0].solver;
        }
        run_together(use_until_destroyed, benches);
        EXPECT_ERROR(pack(&benches[0]), HANDLE, "destroyed");
    }
}

extern atomic_int openblas_calls, openblas_overlaps;

static void *solve_on_openblas(void *argument)
{
    enum { FEW_PARTS = 10, SOLVES = 5 };
    bench *b = argument;
    const fastrosen_solver_options options = {.size = sizeof options, .threads = 1, .lapack_path = FAKE_OPENBLAS};
    set_up(b);
    EXPECT_OK(fastrosen_destroy(b->solver));
    EXPECT_OK(fastrosen_create(CAPACITY, &options, &b->solver));
    b->job.part_count = FEW_PARTS;
    for (int solve = 0; solve < SOLVES; solve++) {
        EXPECT_OK(pack(b));
        EXPECT(is_feasible(b) && b->result.status == FASTROSEN_STATUS_LOCAL_MINIMUM);
    }
    EXPECT_OK(fastrosen_destroy(b->solver));
    return NULL;
}

CASE(solvers_take_turns_in_a_serial_OpenBLAS)
{
    bench benches[THREADS];
    run_together(solve_on_openblas, benches);
    /* Each solver calls it once as it binds the library. */
    EXPECT(openblas_calls > THREADS && openblas_overlaps == 0);
}
