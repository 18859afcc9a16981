package glasswork.files;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads PBM and PNG files. A dot is lit where the image, laid on white, is darker than middle grey. */
public final class Images {
    private static final int LIMIT_MEBIBYTES = 16;
    private static final int LIMIT_DOTS = 2048;
    private static final int WHITE = 255;

    private Images() {}

    /** The picture in a file, whose content decides its format. */
    public static Picture read(Path file) {
        return read(file, InputFile.read(file, LIMIT_MEBIBYTES));
    }

    static Picture read(Path file, byte[] bytes) {
        return InputFile.startsWith(bytes, "\u0089PNG") ? png(file, bytes) : PbmReader.read(file, bytes);
    }

    /** A dark picture of the size that a header states, if that is within the limit. */
    static Picture blank(Path file, int width, int height) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > LIMIT_DOTS) {
            throw new BadInput(file, "is " + width + " x " + height + " dots; a side must be 1 to " + LIMIT_DOTS);
        }
        return new Picture(width, height);
    }

    private static Picture png(Path file, byte[] bytes) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            Picture picture = blank(file, reader.getWidth(0), reader.getHeight(0));
            BufferedImage image = reader.read(0);
            for (int y = 0; y < picture.height(); y++) {
                for (int x = 0; x < picture.width(); x++) {
                    picture.set(x, y, isDark(image, x, y));
                }
            }
            return picture;
        } catch (IOException e) {
            throw new BadInput(file, "is a damaged or incomplete PNG image");
        } finally {
            reader.dispose();
        }
    }

    private static boolean isDark(BufferedImage image, int x, int y) {
        int argb = image.getRGB(x, y);
        int grey = (299 * (argb >> 16 & WHITE) + 587 * (argb >> 8 & WHITE) + 114 * (argb & WHITE)) / 1000;
        ColorModel model = image.getColorModel();
        if (model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            // Java takes grey samples as linear light, and so would see them paler than the same image in colour.
            grey = image.getRaster().getSample(x, y, 0) * WHITE / ((1 << model.getComponentSize(0)) - 1);
        }
        return 2 * (WHITE - grey) * (argb >>> 24) > WHITE * WHITE;
    }
}
