package glasswork.panel;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.Locale;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.Test;

public class PictureTest {
    private static final int FIRST_DOT_CENTRE = 58;
    private static final int PITCH = 6;

    @Test
    public void thePngShowsEachDotInItsPlace() throws IOException {
        Random random = new Random(4);
        for (int width : new int[] {64, 192}) {
            BitSet dots = new BitSet();
            random.ints(width * 64, 0, width * 64).forEach(dots::set);
            byte[] png = Face.dots(width, 64)
                    .picture((x, y) -> dots.get(y * width + x))
                    .png();
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
            for (int dot = 0; dot < width * 64; dot++) {
                int x = FIRST_DOT_CENTRE + dot % width * PITCH;
                int y = FIRST_DOT_CENTRE + dot / width * PITCH;
                assertEquals("dot " + dot, dots.get(dot), Sketch.isInk(image, x, y));
                assertEquals("the gap after dot " + dot, false, Sketch.isInk(image, x + 3, y));
            }
        }
    }

    @Test
    public void aPictureKeepsItsMoment() {
        Face face = Face.dots(2, 1);
        boolean[] lit = {true};
        Picture before = face.picture((x, y) -> lit[0]);
        byte[] saved = before.svg();
        lit[0] = false;
        Picture after = face.picture((x, y) -> lit[0]);
        assertEquals(false, Sketch.isInk(after.image(), FIRST_DOT_CENTRE, FIRST_DOT_CENTRE));
        assertArrayEquals(saved, before.svg());
        assertNotEquals(before, after);
        assertEquals(before, face.picture((x, y) -> true));
        assertNotEquals(before, Face.dots(1, 2).picture((x, y) -> true));
    }

    @Test
    public void theSvgIsTheSameInAnyLocale() {
        byte[] here = Face.of(Sketch.GLASS).picture((seg, com) -> true).svg();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            assertArrayEquals(
                    here, Face.of(Sketch.GLASS).picture((seg, com) -> true).svg());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    public void anImpossiblePanelIsRefused() {
        assertEquals(
                "a panel has 1 to 512 dots each way, not 513 x 64",
                assertThrows(IllegalArgumentException.class, () -> Face.dots(513, 64))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> Face.dots(64, 0));
    }
}
