/* From reset to main, for any Cortex-M. */
#include "host.h"
#include "memory_use.h"

#include <stdlib.h>

/* From link.ld. */
extern uint32_t stack_start[], stack_end[], data_start[], data_end[], data_in_flash[], bss_start[], bss_end[];

int main(int argc, char **argv);
void reset_handler(void);

#define UNUSED_STACK 0xC5C5C5C5U

#define MPU_CTRL (*(volatile uint32_t *)0xE000ED94U)
#define MPU_RBAR (*(volatile uint32_t *)0xE000ED9CU)
#define MPU_RASR (*(volatile uint32_t *)0xE000EDA0U)

enum {
    RBAR_REGION_0_AT_0 = 1 << 4,
    RASR_READ_ONLY_512_MIB = 6 << 24 | 28 << 1 | 1,
    CTRL_ON_OVER_DEFAULT_MAP = 1 << 2 | 1
};

static size_t words_between(const uint32_t *start, const uint32_t *end) {
    return ((uintptr_t)end - (uintptr_t)start) / sizeof(uint32_t);
}

/* The emulated M3 has RAM for flash, and ignores what falls off the stack. Its MPU makes a write to either fault. */
static void protect_all_below_ram(void) {
#if __ARM_ARCH >= 7
    MPU_RBAR = RBAR_REGION_0_AT_0;
    MPU_RASR = RASR_READ_ONLY_512_MIB;
    MPU_CTRL = CTRL_ON_OVER_DEFAULT_MAP;
#endif
}

void reset_handler(void) {
    protect_all_below_ram();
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

static void __attribute__((used)) report_fault(uintptr_t stack_pointer) {
    host_fail(stack_pointer < (uintptr_t)stack_start ? "stack overflow" : "CPU fault");
}

/* The stack may be what failed, so the report starts on a fresh one. */
static void __attribute__((naked)) fault_handler(void) {
    __asm__ volatile("mov r0, sp\n"
                     "ldr r1, =stack_end\n"
                     "mov sp, r1\n"
                     "bl report_fault\n"
                     ".ltorg");
}

/* No interrupt is enabled, and every fault escalates to a hard fault. */
static const struct {
    uint32_t *stack;
    void (*handlers[3])(void);
} VECTORS __attribute__((section(".vectors"), used)) = {stack_end, {reset_handler, fault_handler, fault_handler}};
