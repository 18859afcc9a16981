package glasswork.cli.terminal;

import glasswork.glass.Stroke;
import java.util.Arrays;
import java.util.List;

/**
 * A digit drawn in characters. Each line has three parts: the characters, the stroke that each belongs to (small
 * letters for half bars), and that line of a colon.
 */
enum DigitShape {
    SEVEN("""
            # ▄▄▄   # AAA   #  #
            #█   █  #F   B  #▄ #
            #▀▄▄▄▀  #FGGGB  #  #
            #█   █  #E   C  #▄ #
            #▀▄▄▄▀▄ #EDDDC. #  #
            """),
    STARBURST("""
            # ━━━━━   # aaAbb   #  #
            #┃╲ ┃ ╱┃  #FH J KB  #  #
            #┃ ╲┃╱ ┃  #F HJK B  #▪ #
            # ━━━━━   # ggGhh   #  #
            #┃ ╱┃╲ ┃  #E LMN C  #▪ #
            #┃╱ ┃ ╲┃  #EL M NC  #  #
            # ━━━━━ ▪ # ddDee . #  #
            """),
    SMALL_STARBURST("""
            # ━━━   # aAb   #  #
            #┃╲┃╱┃  #FHJKB  #▪ #
            # ━━━   # gGh   #  #
            #┃╱┃╲┃  #ELMNC  #▪ #
            # ━━━ ▪ # dDe . #  #
            """),
    PLAIN_SEVEN("""
            # _  # A  #  #
            #|_| #FGB #. #
            #|_|.#EDC.#. #
            """),
    PLAIN_STARBURST("""
            # ---   # aAb   #  #
            #|\\|/|  #FHJKB  #. #
            # ---   # gGh   #  #
            #|/|\\|  #ELMNC  #. #
            # --- . # dDe . #  #
            """);

    private static final int PARTS_A_LINE = 3;
    private static final String LETTERS = "AabBCDdeEFGghHJKLMN.";
    private static final int[] STROKES = {
        Stroke.A, Stroke.A1, Stroke.A2, Stroke.B, Stroke.C, Stroke.D, Stroke.D1, Stroke.D2, Stroke.E, Stroke.F,
        Stroke.G, Stroke.G1, Stroke.G2, Stroke.H, Stroke.J, Stroke.K, Stroke.L, Stroke.M, Stroke.N, Stroke.DP
    };

    private final List<String> parts;

    DigitShape(String drawing) {
        parts = drawing.lines().flatMap(line -> Arrays.stream(line.substring(1).split("#"))).toList();
    }

    int height() {
        return parts.size() / PARTS_A_LINE;
    }

    int width() {
        return parts.get(0).length();
    }

    int colonWidth() {
        return parts.get(2).length();
    }

    /** Adds one line of a digit, given the strokes of each of its cells and those that are lit. */
    void draw(Row row, int line, List<Integer> cells, int lit, boolean showsUnlit) {
        String characters = parts.get(line * PARTS_A_LINE);
        String letters = parts.get(line * PARTS_A_LINE + 1);
        for (int x = 0; x < characters.length(); x++) {
            int index = LETTERS.indexOf(letters.charAt(x));
            // The middle of a bar belongs to both halves, so a split bar shows its gap.
            boolean exists = index >= 0 && cells.stream().anyMatch(cell -> covers(cell, STROKES[index]));
            put(row, exists ? characters.substring(x, x + 1) : " ", exists && covers(lit, STROKES[index]), showsUnlit);
        }
    }

    void drawColon(Row row, int line, boolean lit, boolean showsUnlit) {
        put(row, parts.get(line * PARTS_A_LINE + 2), lit, showsUnlit);
    }

    private static void put(Row row, String characters, boolean lit, boolean showsUnlit) {
        if (characters.isBlank() || !lit && !showsUnlit) {
            row.gap(characters.length());
        } else {
            row.add(characters, lit ? Ink.LIT : Ink.FAINT);
        }
    }

    private static boolean covers(int strokes, int wanted) {
        return (strokes & wanted) == wanted;
    }
}
