/* The parallel bus of the CS1671. Only waits count as time, so the timing holds on any CPU. */
#include "glasswork_board.h"
#include "glasswork_natives.h"

#include <stddef.h>

enum {
    SETUP_NANOS = 500, /* E is low for the set-up and the hold, so a cycle takes the 1000 ns that it must */
    HIGH_NANOS = 450,
    HOLD_NANOS = 50,
    RESET_NANOS = 1000,
    MOST_POLLS = 1000, /* a poll takes a microsecond or more, so a chip gets at least a millisecond */
    BUSY_OR_IN_RESET = 0x90,
    MOST_CHIPS = 3,
    MOST_LINES = 3,
    MOST_CYCLES = 64,
    CYCLE_DATA = 0x100, /* a write cycle is a byte, this bit for RS, and the set of chips that take it */
    CYCLE_CHIPS_SHIFT = 9,
    REACHED = 8 /* nibble n of `selects` holds this if the set of chips n can be selected, and the lines' levels */
};

/* The state of one call. No chip that is written to blind is left busy when a call returns. */
typedef struct {
    jint port;
    uint32_t selects;
    jint lines;
    bool rw_wired;
    int32_t now_nanos;
    int32_t ready_at_nanos[MOST_CHIPS];
} panel_bus;

static bool has_lines(jint lines) {
    return lines >= 1 && lines <= MOST_LINES;
}

static bool reaches(const panel_bus *bus, uint32_t chip_set) {
    return chip_set > 0 && chip_set < 1U << MOST_CHIPS && (bus->selects >> 4 * chip_set & REACHED) != 0;
}

static bool can_read(const panel_bus *bus, jint chip) {
    return has_lines(bus->lines) && chip >= 0 && chip < MOST_CHIPS && reaches(bus, 1U << chip);
}

static bool is_run(jint length, jint offset, jint count) {
    return offset >= 0 && count >= 0 && count <= MOST_CYCLES && count <= length - offset;
}

static uint32_t chips_of(jshort cycle) {
    return (uint32_t)(uint16_t)cycle >> CYCLE_CHIPS_SHIFT;
}

static void pass_time(panel_bus *bus, int32_t nanos) {
    glasswork_board_wait_nanos(nanos);
    bus->now_nanos += nanos;
}

/* Waits until the chips of the set are ready, and for at least the given time. */
static void wait_out(panel_bus *bus, uint32_t chip_set, int32_t nanos) {
    for (int chip = 0; chip < MOST_CHIPS; chip++) {
        const int32_t left = bus->ready_at_nanos[chip] - bus->now_nanos;
        if ((chip_set >> chip & 1U) != 0 && left > nanos) {
            nanos = left;
        }
    }
    pass_time(bus, nanos);
}

static void address(const panel_bus *bus, uint32_t chip_set, bool data, bool read) {
    const uint32_t levels = bus->selects >> 4 * chip_set;
    for (jint line = 0; line < bus->lines; line++) {
        glasswork_board_set_pin(bus->port, GLASSWORK_CS1 + line, (levels >> line & 1U) != 0);
    }
    glasswork_board_set_pin(bus->port, GLASSWORK_RS, data);
    if (bus->rw_wired) {
        glasswork_board_set_pin(bus->port, GLASSWORK_RW, read);
    }
}

static jint sample(jint port) {
    jint value = 0;
    for (jint bit = 0; bit < 8; bit++) {
        value |= glasswork_board_read_pin(port, GLASSWORK_DB0 + bit) ? 1 << bit : 0;
    }
    return value;
}

static jint read_cycle(const panel_bus *bus, jint chip, bool data) {
    (void)sample(bus->port); /* turns the data pins into inputs before the chip drives them */
    address(bus, 1U << chip, data, true);
    glasswork_board_wait_nanos(SETUP_NANOS);
    glasswork_board_set_pin(bus->port, GLASSWORK_E, true);
    glasswork_board_wait_nanos(HIGH_NANOS);
    const jint value = sample(bus->port);
    glasswork_board_set_pin(bus->port, GLASSWORK_E, false);
    glasswork_board_wait_nanos(HOLD_NANOS);
    return value;
}

static jint poll_until_ready(const panel_bus *bus, uint32_t chip_set) {
    for (jint chip = 0; chip < MOST_CHIPS; chip++) {
        int polls = 0;
        while ((chip_set >> chip & 1U) != 0 && (read_cycle(bus, chip, false) & BUSY_OR_IN_RESET) != 0) {
            if (++polls == MOST_POLLS) {
                return GLASSWORK_NEVER_READY - chip;
            }
        }
    }
    return GLASSWORK_OK;
}

static void write_cycle(panel_bus *bus, jshort cycle, int32_t busy_nanos) {
    const uint32_t chip_set = chips_of(cycle);
    address(bus, chip_set, (cycle & CYCLE_DATA) != 0, false);
    for (jint bit = 0; bit < 8; bit++) {
        glasswork_board_set_pin(bus->port, GLASSWORK_DB0 + bit, (cycle >> bit & 1) != 0);
    }
    wait_out(bus, chip_set, SETUP_NANOS);
    glasswork_board_set_pin(bus->port, GLASSWORK_E, true);
    pass_time(bus, HIGH_NANOS);
    glasswork_board_set_pin(bus->port, GLASSWORK_E, false);
    for (int chip = 0; chip < MOST_CHIPS; chip++) {
        if ((chip_set >> chip & 1U) != 0) {
            bus->ready_at_nanos[chip] = bus->now_nanos + busy_nanos;
        }
    }
    pass_time(bus, HOLD_NANOS);
}

jint Java_glasswork_bus_Natives_parallelOpen(jint port, jint lines, jboolean rw_wired, jint busy_nanos) {
    if (!has_lines(lines)) {
        return GLASSWORK_BAD_ARGUMENT;
    }
    const uint32_t always = 0xFFU << GLASSWORK_DB0 | 1U << GLASSWORK_E | 1U << GLASSWORK_RS | 1U << GLASSWORK_RST;
    const uint32_t rw = rw_wired ? 1U << GLASSWORK_RW : 0U;
    if (!glasswork_board_open(port, always | rw | ((1U << lines) - 1U) << GLASSWORK_CS1)) {
        return GLASSWORK_NOT_WIRED;
    }
    /* A restart may have left E high, and its fall makes a chip busy. */
    glasswork_board_wait_nanos(HIGH_NANOS);
    glasswork_board_set_pin(port, GLASSWORK_E, false);
    glasswork_board_wait_nanos(busy_nanos);
    return GLASSWORK_OK;
}

jint Java_glasswork_bus_Natives_parallelReset(jint port, jint busy_nanos) {
    glasswork_board_set_pin(port, GLASSWORK_RST, false);
    glasswork_board_wait_nanos(RESET_NANOS);
    glasswork_board_set_pin(port, GLASSWORK_RST, true);
    glasswork_board_wait_nanos(busy_nanos);
    return GLASSWORK_OK;
}

jint Java_glasswork_bus_Natives_parallelWrite(jint port, jint selects, jint lines, jboolean rw_wired, jint busy_nanos,
                                              jshort *cycles, jint count) {
    panel_bus bus = {.port = port, .selects = (uint32_t)selects, .lines = lines, .rw_wired = rw_wired != 0};
    if (!has_lines(lines) || cycles == NULL || !is_run(SNI_getArrayLength(cycles), 0, count)) {
        return GLASSWORK_BAD_ARGUMENT;
    }
    for (jint i = 0; i < count; i++) {
        if (!reaches(&bus, chips_of(cycles[i]))) {
            return GLASSWORK_BAD_ARGUMENT;
        }
    }
    for (jint i = 0; i < count; i++) {
        const jint ready = rw_wired ? poll_until_ready(&bus, chips_of(cycles[i])) : GLASSWORK_OK;
        if (ready != GLASSWORK_OK) {
            return ready;
        }
        write_cycle(&bus, cycles[i], rw_wired ? 0 : busy_nanos);
    }
    wait_out(&bus, (1U << MOST_CHIPS) - 1U, 0);
    return GLASSWORK_OK;
}

jint Java_glasswork_bus_Natives_parallelStatus(jint port, jint selects, jint lines, jint chip) {
    const panel_bus bus = {.port = port, .selects = (uint32_t)selects, .lines = lines, .rw_wired = true};
    return can_read(&bus, chip) ? read_cycle(&bus, chip, false) : GLASSWORK_BAD_ARGUMENT;
}

jint Java_glasswork_bus_Natives_parallelRead(jint port, jint selects, jint lines, jint chip, jbyte *into, jint offset,
                                             jint count) {
    const panel_bus bus = {.port = port, .selects = (uint32_t)selects, .lines = lines, .rw_wired = true};
    if (!can_read(&bus, chip) || into == NULL || !is_run(SNI_getArrayLength(into), offset, count)) {
        return GLASSWORK_BAD_ARGUMENT;
    }
    for (jint i = 0; i < count; i++) {
        const jint ready = poll_until_ready(&bus, 1U << chip);
        if (ready != GLASSWORK_OK) {
            return ready;
        }
        into[offset + i] = (jbyte)read_cycle(&bus, chip, true);
    }
    return GLASSWORK_OK;
}
