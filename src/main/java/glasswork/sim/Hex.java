package glasswork.sim;

/** Upper-case hexadecimal, as the datasheets print codes. */
final class Hex {
    private Hex() {}

    /** The figure for the low four bits. */
    static char digit(int value) {
        return "0123456789ABCDEF".charAt(value & 15);
    }
}
