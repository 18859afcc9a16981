package glasswork.graphic;

import static org.junit.Assert.fail;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

public class CanvasPropertyTest {
    private static final int WIDTH = 29;
    private static final int HEIGHT = 24;

    private final Random random = new Random(1671);
    private final Canvas canvas = new Canvas(WIDTH, HEIGHT);
    private final NaiveCanvas naive = new NaiveCanvas(WIDTH, HEIGHT);

    private int number() {
        return switch (random.nextInt(16)) {
            case 0 -> Integer.MIN_VALUE + random.nextInt(30);
            case 1 -> Integer.MAX_VALUE - random.nextInt(30);
            case 2 -> random.nextInt() >> random.nextInt(26);
            default -> random.nextInt(44) - 10;
        };
    }

    private Bitmap bitmap(int width, int height) {
        return Bitmap.of(IntStream.range(0, height)
                .mapToObj(y -> random.ints(width, 0, 2)
                        .mapToObj(lit -> lit == 1 ? "#" : ".")
                        .reduce("", String::concat))
                .toArray(String[]::new));
    }

    private Bitmap bitmap() {
        return bitmap(1 + random.nextInt(20), 1 + random.nextInt(30));
    }

    /** Draws, step by step under changing clips, and compares every dot after each step. */
    private void check(Drawing drawing) {
        for (int step = 0; step < 2500; step++) {
            int[] n = IntStream.generate(this::number).limit(4).toArray();
            if (step % 10 == 0) {
                canvas.unclip();
                naive.clip = (x, y) -> true;
                Bitmap ground = bitmap(WIDTH, HEIGHT);
                canvas.bitmap(0, 0, ground);
                naive.bitmap(0, 0, ground);
            } else if (step % 10 == 7) {
                canvas.clip(n[0], n[1], n[2], n[3]);
                naive.clip = NaiveCanvas.box(n[0], n[1], n[2], n[3]);
            } else {
                drawing.draw(n[0], n[1], n[2], n[3], random.nextBoolean());
            }
            for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
                if (naive.dots[dot % WIDTH][dot / WIDTH] != canvas.isLit(dot % WIDTH, dot / WIDTH)) {
                    fail("step %d (%d, %d, %d, %d), dot %d".formatted(step, n[0], n[1], n[2], n[3], dot));
                }
            }
        }
    }

    @Test
    public void fillsAndPixels() {
        check((x, y, width, height, lit) -> {
            canvas.fill(x, y, width, height, lit);
            naive.set(NaiveCanvas.box(x, y, width, height), lit);
            canvas.pixel(width, height, !lit);
            naive.set(NaiveCanvas.box(width, height, 1, 1), !lit);
        });
    }

    @Test
    public void inversions() {
        check((x, y, width, height, lit) -> {
            canvas.invert(x, y, width, height);
            naive.invert(NaiveCanvas.box(x, y, width, height));
        });
    }

    @Test
    public void rectangles() {
        check((x, y, width, height, lit) -> {
            canvas.rectangle(x, y, width, height, lit);
            naive.set(NaiveCanvas.outline(x, y, width, height), lit);
        });
    }

    @Test
    public void lines() {
        check((x0, y0, x1, y1, lit) -> {
            // Half of the lines pass through the canvas, however far away their ends are.
            int endX = lit ? x1 : WIDTH - x0;
            int endY = lit ? y1 : HEIGHT - y0;
            canvas.line(x0, y0, endX, endY, lit);
            naive.set(NaiveCanvas.line(x0, y0, endX, endY), lit);
        });
    }

    @Test
    public void bitmapsAndStamps() {
        check((x, y, stampX, stampY, lit) -> {
            Bitmap bitmap = bitmap();
            canvas.bitmap(x, y, bitmap);
            naive.bitmap(x, y, bitmap);
            canvas.stamp(stampX, stampY, bitmap, lit);
            naive.set(NaiveCanvas.dotsOf(bitmap, stampX, stampY), lit);
        });
    }

    @Test
    public void textInFontsOfAnyShape() {
        check((x, y, unusedWidth, unusedHeight, onPage) -> {
            int height = random.nextBoolean() ? 8 : 1 + random.nextInt(20);
            int spacing = random.nextInt(3);
            int top = onPage ? y & ~7 : y;
            Bitmap[] glyphs = IntStream.range(0, 3)
                    .mapToObj(i -> bitmap(1 + random.nextInt(7), height))
                    .toArray(Bitmap[]::new);
            StringBuilder text = new StringBuilder();
            long at = x;
            for (int glyph : random.ints(random.nextInt(7), 0, 4).toArray()) {
                text.append("ab\u4e2d?".charAt(glyph));
                int width = glyph == 3 ? height / 2 + 1 : glyphs[glyph].width();
                naive.set(NaiveCanvas.box(at, top, width + spacing, height), false);
                naive.set(
                        glyph == 3
                                ? NaiveCanvas.outline(at, top, width - 1, height - 1)
                                : NaiveCanvas.dotsOf(glyphs[glyph], at, top),
                        true);
                at += width + spacing;
            }
            canvas.text(x, top, font(glyphs, spacing), onPage ? text.toString() : text);
        });
    }

    private static Font font(Bitmap[] glyphs, int spacing) {
        StringBuilder table =
                new StringBuilder("\1" + (char) glyphs[0].height() + (char) spacing + "\2ab\0\u4e2d\u4e2d\2");
        StringBuilder dots = new StringBuilder();
        int start = table.length() + glyphs.length + 1;
        table.append((char) start);
        for (Bitmap glyph : glyphs) {
            dots.append(glyph.table().substring(Bitmap.DOTS));
            table.append((char) (start + dots.length()));
        }
        return new Font(table.append(dots).toString());
    }

    private interface Drawing {
        void draw(int a, int b, int c, int d, boolean flag);
    }
}
