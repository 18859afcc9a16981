package glasswork.panel;

import static java.nio.charset.StandardCharsets.UTF_8;

import glasswork.glass.Glass;
import glasswork.glass.GlassBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A glass of two cells, 1A on the left and HEAT on the right, and ways to draw and read it. */
final class Sketch {
    static final Glass GLASS = glassOf("1A", "HEAT");
    static final String OPEN = "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
            + " viewBox='0 0 200 20'>\n";
    static final String LEFT = "<rect id='1A' width='90' height='20'/>\n";
    static final String RIGHT = "<rect id='HEAT' x='110' width='90' height='20'/>\n";

    private Sketch() {}

    /** Name number i sits on SEG i / 8, COM i % 8. */
    static Glass glassOf(String... names) {
        GlassBuilder glass = new GlassBuilder();
        for (int i = 0; i < names.length; i++) {
            glass.add(i / 8, i % 8, names[i]);
        }
        return glass.build();
    }

    /** The whole sketch, with more content on line 4. */
    static String with(String more) {
        return OPEN + LEFT + RIGHT + more + "\n</svg>\n";
    }

    static Face load(Path folder, String svg) throws IOException {
        return load(folder, svg.getBytes(UTF_8));
    }

    static Face load(Path folder, byte[] svg) throws IOException {
        return Face.of(GLASS, Files.write(folder.resolve("art.svg"), svg));
    }

    static boolean isInk(BufferedImage image, int x, int y) {
        return (image.getRGB(x, y) >> 8 & 0xFF) < 90;
    }

    /** The two halves as a person sees them: # for dark and . for clear. */
    static String seen(Picture picture) {
        BufferedImage image = picture.image();
        int y = image.getHeight() / 2;
        return (isInk(image, image.getWidth() / 4, y) ? "#" : ".")
                + (isInk(image, image.getWidth() * 3 / 4, y) ? "#" : ".");
    }

    /** What is seen with only 1A lit, then with only HEAT. */
    static String eachAlone(Face face) {
        return seen(face.picture((seg, com) -> com == 0)) + " " + seen(face.picture((seg, com) -> com == 1));
    }
}
