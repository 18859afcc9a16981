/*
 * The board functions for the emulated Cortex-M. The pins lead to the desktop, where chip models record them and
 * answer reads. Only waits take time, so the natives are judged as they would run on a CPU of unlimited speed.
 */
#include "glasswork_board.h"
#include "host.h"

enum {
    PORT_SHIFT = 8
};

bool glasswork_board_open(int32_t port, uint32_t pins) {
    (void)pins;
    return host_ask(HOST_OPEN_PORT, port) != 0;
}

void glasswork_board_set_pin(int32_t port, int32_t pin, bool high) {
    host_tell(high ? HOST_PIN_HIGH : HOST_PIN_LOW, port << PORT_SHIFT | pin);
}

bool glasswork_board_read_pin(int32_t port, int32_t pin) {
    return host_ask(HOST_READ_PIN, port << PORT_SHIFT | pin) != 0;
}

void glasswork_board_wait_nanos(int32_t nanos) {
    host_tell(HOST_WAIT_NANOS, nanos);
}
