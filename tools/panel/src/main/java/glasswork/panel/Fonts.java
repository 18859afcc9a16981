package glasswork.panel;

import java.awt.Font;
import java.awt.font.FontRenderContext;

/** A slim server or container may have no font at all, and Java then fails deep inside whatever draws text. */
final class Fonts {
    private Fonts() {}

    static boolean arePresent() {
        try {
            FontRenderContext plain = new FontRenderContext(null, false, false);
            return new Font(Font.SANS_SERIF, Font.PLAIN, 12)
                            .getStringBounds("A", plain)
                            .getWidth()
                    > 0;
        } catch (RuntimeException | LinkageError | InternalError none) {
            return false;
        }
    }

    static void require() {
        if (!arePresent()) {
            throw new IllegalStateException("Java finds no font for text: install fontconfig and fonts-dejavu-core");
        }
    }
}
