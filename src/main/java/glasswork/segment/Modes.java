package glasswork.segment;

/**
 * The modes last commanded of one chip, which cannot be read back, and the commands that put it into them from any
 * state. Those commands change nothing on a chip that is already right: they include no clear, and no mode passes
 * through another on the way.
 */
final class Modes {
    private final Chip chip;
    private final byte[] chosen = new byte[Command.POWER_ON.length()];

    Modes(Chip chip) {
        this.chip = chip;
        for (int mode = 0; mode < chosen.length; mode++) {
            chosen[mode] = (byte) Command.POWER_ON.charAt(mode);
        }
    }

    void note(int command) {
        int mode = Command.mode(command);
        if (mode != Command.NONE) {
            chosen[mode] = (byte) command;
        }
        if (mode == Command.PITCH && chip.has(Chip.PITCH_SOUNDS)) {
            chosen[Command.TONE] = Command.TONE_ON;
        }
    }

    boolean inForce(int command) {
        int mode = Command.mode(command);
        return mode != Command.NONE && chosen(mode) == command;
    }

    /** All but what a person would notice. Whatever should be off goes off before the oscillator starts. */
    void putSetUp(Frame frame, boolean blank) {
        frame.beginCommands();
        frame.putCommand(Command.NORMAL);
        putIfChosen(frame, Command.TONE, Command.TONE_OFF);
        if (blank || chosen(Command.LCD) == Command.LCD_OFF) {
            frame.putCommand(Command.LCD_OFF);
        }
        boolean timers = chip.has(Chip.TIMERS);
        if (timers) {
            putIfChosen(frame, Command.IRQ, Command.IRQ_DIS);
        }
        frame.putCommand(chosen(Command.CLOCK));
        frame.putCommand(chosen(Command.SYSTEM));
        if (chip.has(Chip.FAMILY_1621)) {
            frame.putCommand(chosen(Command.DRIVE));
        }
        if (timers) {
            putTimers(frame);
        }
    }

    /** The display and the tone, which come on once RAM is right. Returns whether there is anything to send. */
    boolean putOutputs(Frame frame) {
        frame.beginCommands();
        int empty = frame.clocks;
        putIfChosen(frame, Command.LCD, Command.LCD_ON);
        if (chosen(Command.TONE) == Command.TONE_ON) {
            frame.putCommand(chosen(Command.PITCH));
            if (chip.has(Chip.FAMILY_1621)) {
                frame.putCommand(Command.TONE_ON);
            }
        }
        return frame.clocks > empty;
    }

    private void putTimers(Frame frame) {
        frame.putCommand(chosen(Command.RATE));
        frame.putCommand(chosen(Command.TIMER));
        // On some 1621s WDT DIS would stop a running time base; there TIMER EN has taken the watchdog off IRQ anyway.
        if (chosen(Command.TIMER) == Command.TIMER_DIS || !chip.has(Chip.FAMILY_1621)) {
            putIfChosen(frame, Command.WDT, Command.WDT_DIS);
        }
        putIfChosen(frame, Command.WDT, Command.WDT_EN);
        putIfChosen(frame, Command.IRQ, Command.IRQ_EN);
    }

    private void putIfChosen(Frame frame, int mode, int command) {
        if (chosen(mode) == command) {
            frame.putCommand(command);
        }
    }

    private int chosen(int mode) {
        return chosen[mode] & 0xFF;
    }
}
