/* The natives of glasswork.cortexm.device.Host. */
#include "host.h"
#include "memory_use.h"

#include <sni.h>

void Java_glasswork_cortexm_device_Host_printChar(jchar c) {
    host_tell(HOST_PRINT, c);
}

void Java_glasswork_cortexm_device_Host_report(jint value) {
    host_tell(HOST_REPORT, value);
}

jint Java_glasswork_cortexm_device_Host_nextStep(void) {
    return host_ask(HOST_NEXT_STEP, 0);
}

void Java_glasswork_cortexm_device_Host_sleep(jint millis) {
    host_tell(HOST_SLEEP_MILLIS, millis);
}

jint Java_glasswork_cortexm_device_Host_allocatedBytes(void) {
    return memory_allocated_bytes();
}

jint Java_glasswork_cortexm_device_Host_heapBytes(void) {
    return memory_heap_bytes();
}

void Java_glasswork_cortexm_device_Host_reportHeap(void) {
    memory_report_objects();
}

jint Java_glasswork_cortexm_device_Host_stackBytes(void) {
    return memory_stack_bytes();
}

void Java_glasswork_cortexm_device_Host_fail(void) {
    host_fail("");
}

#if __ARM_ARCH >= 7
/* The FPGA of the MPS2 board counts at 25 MHz, and the emulator gives each instruction 128 ns: 16 counts for five. */
#define FPGA_COUNTER (*(const volatile uint32_t *)0x40028018U)

static uint32_t counted_from;

static uint32_t instructions_at(uint32_t count) {
    return (uint32_t)(((uint64_t)count * 5U + 15U) >> 4);
}

void Java_glasswork_cortexm_device_Host_startCounting(void) {
    counted_from = FPGA_COUNTER;
}

jint Java_glasswork_cortexm_device_Host_stopCounting(void) {
    const uint32_t now = FPGA_COUNTER;
    return (jint)(instructions_at(now) - instructions_at(counted_from));
}
#else
void Java_glasswork_cortexm_device_Host_startCounting(void) {}

jint Java_glasswork_cortexm_device_Host_stopCounting(void) {
    return -1;
}
#endif
