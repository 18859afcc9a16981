package glasswork.service;

import glasswork.glass.Display;
import glasswork.glass.Pdc6x1Glass;

/** A display with no chip, for services that only need its tick. */
final class BareDisplay extends Display {
    int heals;

    BareDisplay() {
        super(Pdc6x1Glass.GLASS);
    }

    @Override
    public void start() {}

    @Override
    public int heal() {
        heals++;
        return 250;
    }

    @Override
    protected void send(int fromSeg, int toSeg) {}
}
