package glasswork.service;

/** What a {@link Buzzer} sounds through: a {@link ChipBeeper}, or a PWM output of the MCU. */
public interface Beeper {
    /** Starts a tone, changes its pitch or, given 0, ends it. It must not block, and may be asked the same twice. */
    void sound(int hertz);
}
