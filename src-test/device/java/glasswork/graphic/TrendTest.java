package glasswork.graphic;

import static glasswork.graphic.Pictures.assertShows;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.fail;

import glasswork.sim.DotBoard;
import org.junit.Test;

public class TrendTest {
    private final Panel panel = new Panel(new DotBoard("1").bus());
    private final Trend trend = new Trend(panel, 1, 1, 5, 4);

    private void add(int... samples) {
        for (int sample : samples) {
            trend.add(sample);
        }
    }

    @Test
    public void equalSamplesEnterFromTheRightAcrossTheMiddle() {
        add(7, 7);
        assertShows(panel.canvas(), "......", "......", "....##");
    }

    @Test
    public void stepsAreJoined() {
        add(10, 40, 40, 10, 20);
        assertShows(panel.canvas(), "......", "..##..", "..#.#.", "..#.##", ".#..#.");
    }

    @Test
    public void theRangeFollowsTheSamplesStillHeld() {
        add(900, -900, 0, 1, 2, 3, 2);
        assertEquals(0, trend.low());
        assertEquals(3, trend.high());
        assertShows(panel.canvas(), "......", "....#.", "...#.#", "..#...", ".#....");
    }

    @Test
    public void aFixedRangeRoundsAndPinsWhatLiesBeyond() {
        add(-5, 14);
        trend.setRange(0, 30);
        assertShows(panel.canvas(), "......", "......", "......", ".....#", "....#.");
        add(15, 99);
        assertShows(panel.canvas(), "......", ".....#", "....#.", "...#..", "..#...");
    }

    @Test
    public void theWholeRangeOfIntFits() {
        add(Integer.MIN_VALUE, -1, 0, Integer.MAX_VALUE);
        assertShows(panel.canvas(), "......", ".....#", "....#.", "...#..", "..#...");
    }

    @Test
    public void clearForgetsTheSamples() {
        add(1, 9);
        trend.clear();
        assertShows(panel.canvas());
        add(5);
        assertEquals(5, trend.low());
        assertEquals(5, trend.high());
    }

    @Test
    public void anEmptyRangeIsRefused() {
        try {
            trend.setRange(3, 3);
            fail();
        } catch (IllegalArgumentException e) {
            assertEquals("no range from 3 to 3", e.getMessage());
        }
    }

    @Test
    public void theBoxMustLieOnThePanel() {
        new Trend(panel, 0, 0, 1, 1).add(0);
        new Trend(panel, 60, 60, 4, 4).clear();
        assertShows(panel.canvas(), "#");
        int[][] boxes = {{-1, 0, 4, 4}, {0, -1, 4, 4}, {0, 0, 0, 4}, {0, 0, 4, 0}, {61, 0, 4, 4}, {0, 61, 4, 4}};
        for (int[] box : boxes) {
            try {
                fail("made " + new Trend(panel, box[0], box[1], box[2], box[3]));
            } catch (IllegalArgumentException e) {
                assertEquals(
                        "the panel has no box of " + box[2] + " x " + box[3] + " at " + box[0] + ", " + box[1],
                        e.getMessage());
            }
        }
    }
}
