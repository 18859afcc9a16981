package glasswork.glass;

import static glasswork.glass.Stroke.A;
import static glasswork.glass.Stroke.B;
import static glasswork.glass.Stroke.C;
import static glasswork.glass.Stroke.D;
import static glasswork.glass.Stroke.E;
import static glasswork.glass.Stroke.F;
import static glasswork.glass.Stroke.G;
import static glasswork.glass.Stroke.G1;
import static glasswork.glass.Stroke.G2;
import static glasswork.glass.Stroke.H;
import static glasswork.glass.Stroke.J;
import static glasswork.glass.Stroke.K;
import static glasswork.glass.Stroke.L;
import static glasswork.glass.Stroke.M;
import static glasswork.glass.Stroke.N;

/** The strokes of each character, in the order of ASCII from the space, and then of the degree sign. */
final class GlyphTables {
    /** Three bars, which read as no letter and no figure. */
    static final int NO_SHAPE = A | D | G;

    /** The same on every kind of digit. */
    static final String FIGURES = ""
            + (char) (A | B | C | D | E | F) // 0
            + (char) (B | C) // 1
            + (char) (A | B | D | E | G) // 2
            + (char) (A | B | C | D | G) // 3
            + (char) (B | C | F | G) // 4
            + (char) (A | C | D | F | G) // 5
            + (char) (A | C | D | E | F | G) // 6
            + (char) (A | B | C) // 7
            + (char) (A | B | C | D | E | F | G) // 8
            + (char) (A | B | C | D | F | G) // 9
            + "";

    static final String SEVEN = ""
            + (char) 0 // space
            + (char) NO_SHAPE // !
            + (char) (B | F) // "
            + (char) NO_SHAPE // #
            + (char) NO_SHAPE // $
            + (char) NO_SHAPE // %
            + (char) NO_SHAPE // &
            + (char) F // '
            + (char) (A | D | E | F) // (
            + (char) (A | B | C | D) // )
            + (char) NO_SHAPE // *
            + (char) NO_SHAPE // +
            + (char) C // ,
            + (char) G // -
            + (char) D // .
            + (char) (B | E | G) // /
            + FIGURES
            + (char) NO_SHAPE // :
            + (char) NO_SHAPE // ;
            + (char) (D | E | G) // <
            + (char) (D | G) // =
            + (char) (C | D | G) // >
            + (char) (A | B | E | G) // ?
            + (char) NO_SHAPE // @
            + (char) (A | B | C | E | F | G) // A
            + (char) (C | D | E | F | G) // B
            + (char) (A | D | E | F) // C
            + (char) (B | C | D | E | G) // D
            + (char) (A | D | E | F | G) // E
            + (char) (A | E | F | G) // F
            + (char) (A | C | D | E | F) // G
            + (char) (B | C | E | F | G) // H
            + (char) (E | F) // I
            + (char) (B | C | D | E) // J
            + (char) (A | C | E | F | G) // K
            + (char) (D | E | F) // L
            + (char) (A | C | E | G) // M
            + (char) (A | B | C | E | F) // N
            + (char) (A | B | C | D | E | F) // O
            + (char) (A | B | E | F | G) // P
            + (char) (A | B | C | F | G) // Q
            + (char) (E | G) // R
            + (char) (A | C | D | F | G) // S
            + (char) (D | E | F | G) // T
            + (char) (B | C | D | E | F) // U
            + (char) (B | D | F | G) // V
            + (char) (A | C | D | E) // W
            + (char) (C | F | G) // X
            + (char) (B | C | D | F | G) // Y
            + (char) (A | B | D | E) // Z
            + (char) (A | D | E | F) // [
            + (char) (C | F | G) // backslash
            + (char) (A | B | C | D) // ]
            + (char) (A | B | F) // ^
            + (char) D // _
            + (char) B // `
            + (char) (A | B | C | E | F | G) // a
            + (char) (C | D | E | F | G) // b
            + (char) (D | E | G) // c
            + (char) (B | C | D | E | G) // d
            + (char) (A | D | E | F | G) // e
            + (char) (A | E | F | G) // f
            + (char) (A | C | D | E | F) // g
            + (char) (C | E | F | G) // h
            + (char) E // i
            + (char) (B | C | D | E) // j
            + (char) (A | C | E | F | G) // k
            + (char) (D | E | F) // l
            + (char) (A | C | E | G) // m
            + (char) (C | E | G) // n
            + (char) (C | D | E | G) // o
            + (char) (A | B | E | F | G) // p
            + (char) (A | B | C | F | G) // q
            + (char) (E | G) // r
            + (char) (A | C | D | F | G) // s
            + (char) (D | E | F | G) // t
            + (char) (C | D | E) // u
            + (char) (B | D | F | G) // v
            + (char) (A | C | D | E) // w
            + (char) (C | F | G) // x
            + (char) (B | C | D | F | G) // y
            + (char) (A | B | D | E) // z
            + (char) (A | D | E | F) // {
            + (char) (E | F) // |
            + (char) (A | B | C | D) // }
            + (char) A // ~
            + (char) (A | B | F | G) // degree
            + "";

    /** For 14 and 16 segments. It has no rows for a to z, which take the capitals' shapes. */
    static final String STARBURST = ""
            + (char) 0 // space
            + (char) J // !
            + (char) (F | J) // "
            + (char) (B | C | D | G | J | M) // #
            + (char) (A | C | D | F | G | J | M) // $
            + (char) (C | F | K | L) // %
            + (char) (A | D | E | G1 | H | K | N) // &
            + (char) J // '
            + (char) (K | N) // (
            + (char) (H | L) // )
            + (char) (G | H | J | K | L | M | N) // *
            + (char) (G | J | M) // +
            + (char) L // ,
            + (char) G // -
            + (char) M // .
            + (char) (K | L) // /
            + FIGURES
            + (char) (J | M) // :
            + (char) (J | L) // ;
            + (char) (K | N) // <
            + (char) (D | G) // =
            + (char) (H | L) // >
            + (char) (A | B | G2 | M) // ?
            + (char) (A | B | D | E | F | G2 | J) // @
            + (char) (A | B | C | E | F | G) // A
            + (char) (A | B | C | D | G2 | J | M) // B
            + (char) (A | D | E | F) // C
            + (char) (A | B | C | D | J | M) // D
            + (char) (A | D | E | F | G1) // E
            + (char) (A | E | F | G1) // F
            + (char) (A | C | D | E | F | G2) // G
            + (char) (B | C | E | F | G) // H
            + (char) (A | D | J | M) // I
            + (char) (B | C | D | E) // J
            + (char) (E | F | G1 | K | N) // K
            + (char) (D | E | F) // L
            + (char) (B | C | E | F | H | K) // M
            + (char) (B | C | E | F | H | N) // N
            + (char) (A | B | C | D | E | F) // O
            + (char) (A | B | E | F | G) // P
            + (char) (A | B | C | D | E | F | N) // Q
            + (char) (A | B | E | F | G | N) // R
            + (char) (A | C | D | G2 | H) // S
            + (char) (A | J | M) // T
            + (char) (B | C | D | E | F) // U
            + (char) (E | F | K | L) // V
            + (char) (B | C | E | F | L | N) // W
            + (char) (H | K | L | N) // X
            + (char) (H | K | M) // Y
            + (char) (A | D | K | L) // Z
            + (char) (A | D | E | F) // [
            + (char) (H | N) // backslash
            + (char) (A | B | C | D) // ]
            + (char) (L | N) // ^
            + (char) D // _
            + (char) H // `
            + (char) (A | D | G1 | J | M) // {
            + (char) (J | M) // |
            + (char) (A | D | G2 | J | M) // }
            + (char) A // ~
            + (char) (A | B | F | G) // degree
            + "";

    private GlyphTables() {}
}
