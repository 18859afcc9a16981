package glasswork.glass;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import glasswork.testing.Glasses;
import glasswork.testing.Refusal;
import org.junit.Test;

public class GlassTest {
    private static void assertName(String name, int digit, int strokes) {
        assertEquals(name, digit, GlassBuilder.digitOf(name));
        assertEquals(name, strokes, GlassBuilder.strokesOf(name));
    }

    @Test
    public void aNumberAndAStrokeBelongToADigit() {
        assertName("1A", 1, Stroke.A1 | Stroke.A2);
        assertName("10G2", 10, Stroke.G2);
        assertName("99dp", 99, Stroke.DP);
        assertName("2D", 2, Stroke.D1 | Stroke.D2);
        assertName("3a1", 3, Stroke.A1);
        assertName("4N", 4, Stroke.N);
    }

    @Test
    public void strokesMayBeTied() {
        assertName("1BC", 1, Stroke.B | Stroke.C);
        assertName("1ADEG", 1, Stroke.A | Stroke.D | Stroke.E | Stroke.G);
        assertName("2J+M", 2, Stroke.J | Stroke.M);
        assertName("2G1G2", 2, Stroke.G);
    }

    @Test
    public void anyOtherNameIsAnIcon() {
        for (String name : new String[] {
            "A", "A1", "7", "0A", "01A", "100A", "8MARK", "1KM", "1AA", "1B+", "1+B", "1B1", "1I", "1B ", "1ADP"
        }) {
            assertName(name, 0, 0);
        }
    }

    @Test
    public void cellsAreOrderedByDigitAndKeepTheirNames() {
        Glass glass = Glasses.of("HEAT 2a 1BC FAN 1G1 HEAT 2DP 1N");
        StringBuilder cells = new StringBuilder();
        for (int cell = 0; cell < glass.cells(); cell++) {
            cells.append(glass.name(cell))
                    .append('@')
                    .append(glass.seg(cell))
                    .append(glass.com(cell))
                    .append('/')
                    .append(glass.digit(cell))
                    .append(' ');
        }
        assertEquals("1BC@02/1 1G1@10/1 1N@13/1 2a@01/2 2DP@12/2 HEAT@00/0 HEAT@11/0 FAN@03/0 ", cells.toString());
        assertEquals(5, glass.cell("HEAT"));
        assertEquals(Stroke.N, glass.strokes(glass.cell("1N")));
        assertEquals(0, glass.strokes(glass.cell("FAN")));
    }

    @Test
    public void aGlassKnowsItsSize() {
        Glass glass = new GlassBuilder()
                .add(255, 7, "99B")
                .add(255, 7, "99B")
                .add(0, 0, "X")
                .build();
        assertEquals(256, glass.segs());
        assertEquals(8, glass.commons());
        assertEquals(99, glass.digits());
        assertEquals(2, glass.cells());
        assertEquals(255, glass.seg(0));
        assertEquals(0, glass.digit(1));
        assertEquals(0, new GlassBuilder().build().cells());
    }

    @Test
    public void aDigitKnowsWhatItCanShow() {
        Glass glass = Glasses.of("1B 1C 2B 2C 2ADEG 2F 4H " + Glasses.sevens(5, 5));
        assertTrue(glass.canShow(1, Stroke.ofFigure(1)));
        assertFalse(glass.canShow(1, Stroke.ofFigure(7)));
        assertTrue(glass.canShow(2, Stroke.ofFigure(2)));
        assertFalse(glass.canShow(2, Stroke.ofFigure(3)));
        assertTrue(glass.canShow(5, Stroke.ofFigure(3)));
        for (int missing : new int[] {0, 3, 6}) {
            assertFalse(glass.canShow(missing, 0) || glass.hasPoint(missing) || glass.isStarburst(missing));
            assertEquals(0, glass.digitStrokes(missing));
        }
        assertEquals(Stroke.B | Stroke.C, glass.digitStrokes(1));
        assertTrue(glass.isStarburst(4) && glass.hasPoint(5));
        assertFalse(glass.isStarburst(5) || glass.hasPoint(4));
    }

    /** Generated classes hold these strings for good. */
    @Test
    public void formatOneStillOpens() {
        Glass stored = new Glass("\1\1\3\3\4\u1000\2\0\14\u1001\0\23\0", "1BC\n\nHEAT\n");
        assertEquals(Stroke.B | Stroke.C | Stroke.DP, stored.digitStrokes(1));
        assertEquals("1DP", stored.name(1));
        assertEquals(2, stored.seg(stored.cell("HEAT")));
        Glass built = new GlassBuilder()
                .add(0, 0, "1BC")
                .add(2, 3, "HEAT")
                .add(0, 1, "1DP")
                .build();
        assertEquals(stored.table(), built.table());
        assertEquals(stored.names(), built.names());
    }

    @Test
    public void aGridNamesEveryCrossing() {
        Glass grid = Glass.grid(3, 2);
        assertEquals(6, grid.cells());
        assertEquals("S2C1", grid.name(5));
    }

    @Test
    public void badTablesAreRefused() {
        final Glass glass = Glasses.of("1A X");
        new Refusal() {
            @Override
            protected void call() {
                new Glass("\2" + glass.table().substring(1), glass.names());
            }
        }.says("glass table damaged or too new");
        new Refusal() {
            @Override
            protected void call() {
                new Glass(glass.table() + "x", glass.names());
            }
        }.says("glass table damaged or too new");
        new Refusal() {
            @Override
            protected void call() {
                new Glass("", "");
            }
        }.says("glass table damaged or too new");
        new Refusal() {
            @Override
            protected void call() {
                glass.cell("Y");
            }
        }.says("the glass has no cell Y");
        new Refusal() {
            @Override
            protected void call() {
                glass.name(2);
            }
        }.says("the glass has no cell 2");
        new Refusal() {
            @Override
            protected void call() {
                glass.digit(-1);
            }
        }.says("the glass has no cell -1");
    }

    @Test
    public void badCellsAreRefused() {
        final GlassBuilder glass = new GlassBuilder().add(1, 2, "HEAT");
        new Refusal() {
            @Override
            protected void call() {
                glass.add(1, 2, "COOL");
            }
        }.says("SEG1 COM2 has two names, HEAT and COOL");
        new Refusal() {
            @Override
            protected void call() {
                glass.add(256, 0, "X");
            }
        }.says("SEG 256 is not in 0 to 255");
        new Refusal() {
            @Override
            protected void call() {
                glass.add(-1, 0, "X");
            }
        }.says("SEG -1 is not in 0 to 255");
        new Refusal() {
            @Override
            protected void call() {
                glass.add(0, 8, "X");
            }
        }.says("COM 8 is not in 0 to 7");
        new Refusal() {
            @Override
            protected void call() {
                glass.add(0, -1, "X");
            }
        }.says("COM -1 is not in 0 to 7");
        new Refusal() {
            @Override
            protected void call() {
                glass.add(0, 0, "");
            }
        }.says("SEG0 COM0 needs a name of one line");
        new Refusal() {
            @Override
            protected void call() {
                glass.add(0, 0, "\nX");
            }
        }.says("SEG0 COM0 needs a name of one line");
    }

    @Test
    public void aDigitWithEveryStrokeButATieShowsOnlyWhatKeepsTheTie() {
        Glass tied = Glasses.of("1A 1BC 1D 1E 1F 1G");
        assertTrue(tied.canShow(1, Stroke.ofFigure(7)));
        assertFalse(tied.canShow(1, Stroke.ofFigure(5)));
    }

    @Test
    public void theTwoStringsOfAGlassOpenAsTheSameGlass() {
        Glass built = Glasses.of("1a 1BC HEAT");
        Glass opened = new Glass(built.table(), built.names());
        assertEquals("1a 1BC HEAT", opened.name(0) + " " + opened.name(1) + " " + opened.name(2));
    }
}
