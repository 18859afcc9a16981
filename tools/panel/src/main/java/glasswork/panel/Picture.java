package glasswork.panel;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** One frame of a {@link Face}. It never changes, and saving it needs no display. */
public final class Picture {
    private final Face face;
    private final BitSet lit;

    Picture(Face face, BitSet lit) {
        this.face = face;
        this.lit = lit;
    }

    /** The frame as an SVG file that refers to nothing outside itself. */
    public byte[] svg() {
        return face.svg(lit);
    }

    /**
     * The frame as a PNG file.
     *
     * @throws IllegalStateException if it has text, and the machine has no font
     */
    public byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image(), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    BufferedImage image() {
        return Renderer.paint(svg(), width(), height());
    }

    int width() {
        return face.width();
    }

    int height() {
        return face.height();
    }

    /** Whether both are of one face, with the same cells lit. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Picture && face.equals(((Picture) other).face) && lit.equals(((Picture) other).lit);
    }

    @Override
    public int hashCode() {
        return lit.hashCode();
    }
}
