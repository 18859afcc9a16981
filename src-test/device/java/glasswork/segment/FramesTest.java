package glasswork.segment;

import static glasswork.segment.RecordingBus.bits;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import glasswork.testing.Refusal;
import org.junit.Test;

/** Frames against bits written out from the datasheets' command tables. */
public class FramesTest {
    private final RecordingBus bus = new RecordingBus();
    private final SegmentDriver ga1621 = new SegmentDriver(Chip.GA1621, bus, 0);

    private void assertCommand(String code, int command) {
        ga1621.send(command);
        assertEquals(bits("100 " + code + "|"), bus.take());
    }

    @Test
    public void systemCommands() {
        assertCommand("0000-0000-X", Command.SYS_DIS);
        assertCommand("0000-0001-X", Command.SYS_EN);
        assertCommand("0000-0010-X", Command.LCD_OFF);
        assertCommand("0000-0011-X", Command.LCD_ON);
        assertCommand("1110-0011-X", Command.NORMAL);
    }

    @Test
    public void timerCommands() {
        assertCommand("0000-0100-X", Command.TIMER_DIS);
        assertCommand("0000-0101-X", Command.WDT_DIS);
        assertCommand("0000-0110-X", Command.TIMER_EN);
        assertCommand("0000-0111-X", Command.WDT_EN);
        assertCommand("0000-1101-X", Command.CLR_TIMER);
        assertCommand("0000-1111-X", Command.CLR_WDT);
        assertCommand("100X-0XXX-X", Command.IRQ_DIS);
        assertCommand("100X-1XXX-X", Command.IRQ_EN);
    }

    @Test
    public void rateCommands() {
        assertCommand("101X-X000-X", Command.F1);
        assertCommand("101X-X001-X", Command.F2);
        assertCommand("101X-X010-X", Command.F4);
        assertCommand("101X-X011-X", Command.F8);
        assertCommand("101X-X100-X", Command.F16);
        assertCommand("101X-X101-X", Command.F32);
        assertCommand("101X-X110-X", Command.F64);
        assertCommand("101X-X111-X", Command.F128);
    }

    @Test
    public void toneCommands() {
        assertCommand("0000-1000-X", Command.TONE_OFF);
        assertCommand("0000-1001-X", Command.TONE_ON);
        assertCommand("010X-XXXX-X", Command.TONE_4K);
        assertCommand("011X-XXXX-X", Command.TONE_2K);
    }

    @Test
    public void clockCommands() {
        assertCommand("0001-01XX-X", Command.XTAL);
        assertCommand("0001-10XX-X", Command.RC);
        assertCommand("0001-11XX-X", Command.EXT);
    }

    @Test
    public void biasCommands() {
        assertCommand("0010-00X0-X", Command.bias(2, 2));
        assertCommand("0010-01X0-X", Command.bias(2, 3));
        assertCommand("0010-10X0-X", Command.bias(2, 4));
        assertCommand("0010-00X1-X", Command.bias(3, 2));
        assertCommand("0010-01X1-X", Command.bias(3, 3));
        assertCommand("0010-10X1-X", Command.bias(3, 4));
    }

    @Test
    public void otherBiasesAreRefused() {
        new Refusal() {
            @Override
            protected void call() {
                Command.bias(1, 4);
            }
        }.says("a 1621 has bias 2 or 3, and 2 to 4 commons");
        new Refusal() {
            @Override
            protected void call() {
                Command.bias(4, 4);
            }
        }.says("a 1621 has bias 2 or 3, and 2 to 4 commons");
        new Refusal() {
            @Override
            protected void call() {
                Command.bias(3, 1);
            }
        }.says("a 1621 has bias 2 or 3, and 2 to 4 commons");
        new Refusal() {
            @Override
            protected void call() {
                Command.bias(3, 5);
            }
        }.says("a 1621 has bias 2 or 3, and 2 to 4 commons");
    }

    @Test
    public void aChainHasOneModeId() {
        ga1621.send("" + (char) Command.SYS_EN + (char) Command.F128 + (char) Command.LCD_ON);
        assertEquals(bits("100 0000-0001-X 101X-X111-X 0000-0011-X|"), bus.take());
        assertTrue(ga1621.inForce(Command.LCD_ON));
    }

    @Test
    public void aLongChainGoesOnInAnotherFrame() {
        StringBuilder chain = new StringBuilder();
        StringBuilder expected = new StringBuilder("100");
        for (int i = 0; i < 15; i++) {
            chain.append((char) Command.NORMAL);
            expected.append(i == 14 ? "|100" : "").append("1110-0011-X");
        }
        ga1621.send(chain.toString());
        assertEquals(bits(expected + "|"), bus.take());
    }

    @Test
    public void aChainWithTestSendsNothing() {
        new Refusal() {
            @Override
            protected void call() {
                ga1621.send("" + (char) Command.SYS_EN + (char) 0xE0);
            }
        }.says("the GA1621 lacks command 0xe0");
        assertEquals("", bus.take());
        assertFalse(ga1621.inForce(Command.SYS_EN));
    }

    @Test
    public void aWriteSendsTheAddressHighBitFirstAndDataLowBitFirst() {
        ga1621.write(0x13, new byte[] {1}, 1);
        assertEquals(bits("101 010011 1000|"), bus.take());
        ga1621.write(2, new byte[] {0xC, 0x75, 0xE, 9}, 3);
        assertEquals(bits("101 000010 0011 1010 0111|"), bus.take());
    }

    @Test
    public void a1622HasSixAddressBits() {
        new SegmentDriver(Chip.GS1622, bus, 0).write(63, new byte[] {2}, 1);
        assertEquals(bits("101 111111 0100|"), bus.take());
    }

    @Test
    public void aReadClocksFourBitsForEachAddress() {
        ga1621.read(5, new byte[3], 3);
        assertEquals(bits("r21: 110 000101|"), bus.take());
    }

    @Test
    public void aReadModifyWriteHasTheModeOfAWrite() {
        ga1621.modify(1, new byte[] {(byte) 0xE1, 0x38}, 2);
        assertEquals(bits("m: 101 000001 0111 1000 1100 0001|"), bus.take());
    }

    @Test
    public void noAddressesMeanNoFrame() {
        ga1621.write(32, new byte[0], 0);
        ga1621.read(0, new byte[0], 0);
        ga1621.modify(0, new byte[0], 0);
        assertEquals("", bus.take());
    }

    @Test
    public void addressesPastRamAreRefused() {
        new Refusal() {
            @Override
            protected void call() {
                ga1621.write(31, new byte[2], 2);
            }
        }.says("the GA1621 lacks address 32");
        new Refusal() {
            @Override
            protected void call() {
                ga1621.read(-1, new byte[2], 2);
            }
        }.says("the GA1621 lacks address -1");
        new Refusal() {
            @Override
            protected void call() {
                ga1621.modify(40, new byte[1], 1);
            }
        }.says("the GA1621 lacks address 40");
        new Refusal() {
            @Override
            protected void call() {
                ga1621.write(0, new byte[33], 33);
            }
        }.says("the GA1621 lacks address 32");
        new Refusal() {
            @Override
            protected void call() {
                ga1621.write(0, new byte[2], 3);
            }
        }.says("the count does not fit the array");
        new Refusal() {
            @Override
            protected void call() {
                ga1621.write(0, new byte[2], -1);
            }
        }.says("the count does not fit the array");
        assertEquals("", bus.take());
    }
}
