/* From reset to main, for any Cortex-M. */
#include "host.h"
#include "memory_use.h"

#include <stdlib.h>

/* From link.ld. */
extern uint32_t stack_start[], stack_end[], data_start[], data_end[], data_in_flash[], bss_start[], bss_end[];

int main(int argc, char **argv);
void reset_handler(void);

#define UNUSED_STACK 0xC5C5C5C5U

static size_t words_between(const uint32_t *start, const uint32_t *end) {
    return ((uintptr_t)end - (uintptr_t)start) / sizeof(uint32_t);
}

void reset_handler(void) {
    uint32_t *stack_pointer = NULL;
    __asm__ volatile("mov %0, sp" : "=r"(stack_pointer));
    for (size_t i = 0; i < words_between(stack_start, stack_pointer); i++) {
        ((volatile uint32_t *)stack_start)[i] = UNUSED_STACK;
    }
    for (size_t i = 0; i < words_between(data_start, data_end); i++) {
        data_start[i] = data_in_flash[i];
    }
    for (size_t i = 0; i < words_between(bss_start, bss_end); i++) {
        bss_start[i] = 0;
    }
    (void)main(0, NULL);
    host_exit();
}

int32_t memory_stack_bytes(void) {
    const uint32_t *deepest = stack_start;
    while (*deepest == UNUSED_STACK) {
        deepest++;
    }
    return (int32_t)(words_between(deepest, stack_end) * sizeof(uint32_t));
}

void abort(void) {
    host_fail("the runtime gave up");
}

static void fault_handler(void) {
    host_fail("CPU fault");
}

/* No interrupt is enabled, and every fault escalates to a hard fault. */
static const struct {
    uint32_t *stack;
    void (*handlers[3])(void);
} VECTORS __attribute__((section(".vectors"), used)) = {stack_end, {reset_handler, fault_handler, fault_handler}};
