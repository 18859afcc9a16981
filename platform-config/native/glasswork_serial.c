/* The serial bus of the 1621 and 1622 families. Only waits count as time, so the timing holds on any CPU. */
#include "glasswork_board.h"
#include "glasswork_natives.h"

#include <stddef.h>

enum {
    HALF_PERIOD_3V_NANOS = 3340, /* of WR; RD takes twice as long */
    HALF_PERIOD_5V_NANOS = 1670,
    CS_EDGE_NANOS = 1000,
    CS_HIGH_NANOS = 4000,
    POWER_ON_NANOS = 1000000,
    HEADER_CLOCKS = 9,
    NIBBLE = 4,
    MOST_CHIPS = 8
};

static int32_t half_period_nanos(jint supply) {
    return supply == 5 ? HALF_PERIOD_5V_NANOS : HALF_PERIOD_3V_NANOS;
}

static bool fits(jint chip, jbyte *frame, jint clocks) {
    return chip >= 0 && chip < MOST_CHIPS && frame != NULL && clocks >= 0 &&
           ((uint32_t)clocks + 7U) / 8U <= (uint32_t)SNI_getArrayLength(frame);
}

static bool is_header_and_groups(jint clocks, jint group) {
    return clocks >= HEADER_CLOCKS && (clocks - HEADER_CLOCKS) % group == 0;
}

static bool bit_at(const jbyte *frame, jint at) {
    return ((uint8_t)frame[at >> 3] << (at & 7) & 0x80) != 0;
}

static void write_bit(jint port, int32_t half_period, bool high) {
    glasswork_board_set_pin(port, GLASSWORK_WR, false);
    glasswork_board_set_pin(port, GLASSWORK_DATA, high);
    glasswork_board_wait_nanos(half_period);
    glasswork_board_set_pin(port, GLASSWORK_WR, true);
}

/* Selects the chip and writes the first bits of the frame. It returns just after the last rising edge. */
static void open_frame(jint port, jint chip, int32_t half_period, const jbyte *frame, jint clocks) {
    int32_t pause = CS_EDGE_NANOS;
    glasswork_board_set_pin(port, GLASSWORK_CS + chip, false);
    for (jint at = 0; at < clocks; at++) {
        glasswork_board_wait_nanos(pause);
        write_bit(port, half_period, bit_at(frame, at));
        pause = half_period;
    }
}

/* The last clock's high time runs on through these waits. */
static void close_frame(jint port, jint chip) {
    glasswork_board_wait_nanos(CS_EDGE_NANOS);
    glasswork_board_set_pin(port, GLASSWORK_CS + chip, true);
    glasswork_board_wait_nanos(CS_HIGH_NANOS);
}

/* Replaces four bits of the frame with those read. Returns the bits that were high in both, the first lowest. */
static unsigned read_nibble(jint port, int32_t half_period, jbyte *frame, jint from) {
    unsigned both = 0;
    for (jint i = 0; i < NIBBLE; i++) {
        const jint at = from + i;
        glasswork_board_wait_nanos(2 * half_period);
        if (i == 0) {
            (void)glasswork_board_read_pin(port, GLASSWORK_DATA); /* lets go of DATA before the chip drives it */
        }
        glasswork_board_set_pin(port, GLASSWORK_RD, false);
        glasswork_board_wait_nanos(2 * half_period);
        const bool high = glasswork_board_read_pin(port, GLASSWORK_DATA);
        glasswork_board_set_pin(port, GLASSWORK_RD, true);
        if (high != bit_at(frame, at)) {
            frame[at >> 3] = (jbyte)(frame[at >> 3] ^ 0x80 >> (at & 7));
        } else if (high) {
            both |= 1U << i;
        }
    }
    return both;
}

jint Java_glasswork_bus_Natives_serialOpen(jint port, jint chips, jboolean rd_wired) {
    if (chips < 1 || chips > MOST_CHIPS) {
        return GLASSWORK_BAD_ARGUMENT;
    }
    const uint32_t selects = ((1U << chips) - 1U) << GLASSWORK_CS;
    const uint32_t rd = rd_wired ? 1U << GLASSWORK_RD : 0U;
    if (!glasswork_board_open(port, 1U << GLASSWORK_WR | 1U << GLASSWORK_DATA | rd | selects)) {
        return GLASSWORK_NOT_WIRED;
    }
    /* CS rises before the clocks do, so that a frame which a restart cut off gains no stray bit. */
    glasswork_board_wait_nanos(CS_EDGE_NANOS);
    for (jint chip = 0; chip < chips; chip++) {
        glasswork_board_set_pin(port, GLASSWORK_CS + chip, true);
    }
    glasswork_board_wait_nanos(CS_HIGH_NANOS);
    glasswork_board_set_pin(port, GLASSWORK_WR, true);
    if (rd_wired) {
        glasswork_board_set_pin(port, GLASSWORK_RD, true);
    }
    glasswork_board_wait_nanos(POWER_ON_NANOS);
    return GLASSWORK_OK;
}

jint Java_glasswork_bus_Natives_serialWrite(jint port, jint supply, jint chip, jbyte *frame, jint clocks) {
    if (!fits(chip, frame, clocks)) {
        return GLASSWORK_BAD_ARGUMENT;
    }
    open_frame(port, chip, half_period_nanos(supply), frame, clocks);
    close_frame(port, chip);
    return GLASSWORK_OK;
}

jint Java_glasswork_bus_Natives_serialRead(jint port, jint supply, jint chip, jbyte *frame, jint clocks) {
    if (!fits(chip, frame, clocks) || !is_header_and_groups(clocks, NIBBLE)) {
        return GLASSWORK_BAD_ARGUMENT;
    }
    const int32_t half_period = half_period_nanos(supply);
    open_frame(port, chip, half_period, frame, HEADER_CLOCKS);
    for (jint at = HEADER_CLOCKS; at < clocks; at += NIBBLE) {
        (void)read_nibble(port, half_period, frame, at);
    }
    close_frame(port, chip);
    return GLASSWORK_OK;
}

jint Java_glasswork_bus_Natives_serialModify(jint port, jint supply, jint chip, jbyte *frame, jint clocks) {
    if (!fits(chip, frame, clocks) || !is_header_and_groups(clocks, 2 * NIBBLE)) {
        return GLASSWORK_BAD_ARGUMENT;
    }
    const int32_t half_period = half_period_nanos(supply);
    open_frame(port, chip, half_period, frame, HEADER_CLOCKS);
    for (jint at = HEADER_CLOCKS; at < clocks; at += 2 * NIBBLE) {
        const unsigned kept = read_nibble(port, half_period, frame, at);
        glasswork_board_wait_nanos(half_period);
        for (jint i = 0; i < NIBBLE; i++) {
            glasswork_board_wait_nanos(half_period);
            write_bit(port, half_period, ((kept >> i & 1U) != 0) != bit_at(frame, at + NIBBLE + i));
        }
    }
    close_frame(port, chip);
    return GLASSWORK_OK;
}
