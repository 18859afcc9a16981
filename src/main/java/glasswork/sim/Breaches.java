package glasswork.sim;

/** The rules that traffic has broken, grouped by kind in the order of their first breach. Its size is fixed. */
public final class Breaches {
    /** The time of an edge that has not been seen: so long ago that it meets every limit. */
    static final long NEVER = Long.MIN_VALUE / 2;

    private static final int TIMES = 0;
    private static final int FIRST_NANOS = 1;
    private static final int WORST = 2;
    private static final int WORST_NANOS = 3;
    private static final int LIMIT = 4;
    private static final int COLUMNS = 5;

    private final Rule[] rules = new Rule[Rule.COUNT];
    private final long[] table = new long[Rule.COUNT * COLUMNS];
    private int kinds;
    private long count;
    private BreachListener listener;

    Breaches() {}

    /** Passes each further breach to a listener, or to none. */
    public void setListener(BreachListener listener) {
        this.listener = listener;
    }

    /** The number of breaches of all kinds. */
    public long count() {
        return count;
    }

    /** How often a rule was broken. */
    public long count(Rule rule) {
        return column(rule, TIMES);
    }

    /** The number of different rules broken. */
    public int kinds() {
        return kinds;
    }

    /** A broken rule, from 0 to {@code kinds() - 1}. */
    public Rule kind(int index) {
        if (index < 0 || index >= kinds) {
            throw new IllegalArgumentException("no kind " + index + " among " + kinds);
        }
        return rules[index];
    }

    /** When a rule was first broken; 0 if it never was. */
    public long firstNanos(Rule rule) {
        return column(rule, FIRST_NANOS);
    }

    /** The value furthest out of bounds; 0 if the rule was never broken. */
    public long worst(Rule rule) {
        return column(rule, WORST);
    }

    /** When the worst value was first seen; 0 if the rule was never broken. */
    public long worstNanos(Rule rule) {
        return column(rule, WORST_NANOS);
    }

    /** The limit that the worst value missed; 0 for a rule of protocol. */
    public long limit(Rule rule) {
        return column(rule, LIMIT);
    }

    /** Forgets all breaches, such as those that an injected fault caused. */
    public void clear() {
        kinds = 0;
        count = 0;
    }

    /** A line for each kind, with its worst case and the time of that. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < kinds; i++) {
            Rule rule = rules[i];
            text.append(rule.describe(worst(rule), limit(rule)));
            text.append(" (at ").append(worstNanos(rule)).append(" ns, ");
            text.append(count(rule)).append(" in all)\n");
        }
        return text.toString();
    }

    void assertNone() {
        if (count != 0) {
            throw new AssertionError("the bus broke the chip's rules:\n" + this);
        }
    }

    void requireGap(Rule rule, long sinceNanos, long nanos, int leastNanos) {
        if (nanos - sinceNanos < leastNanos) {
            add(rule, nanos, nanos - sinceNanos, leastNanos);
        }
    }

    void add(Rule rule, long nanos, long value, long limit) {
        int index = indexOf(rule);
        int row = index * COLUMNS;
        boolean first = index == kinds;
        if (first) {
            rules[kinds++] = rule;
            table[row + TIMES] = 0;
            table[row + FIRST_NANOS] = nanos;
        }
        if (first || rule.isWorse(value, table[row + WORST])) {
            table[row + WORST] = value;
            table[row + WORST_NANOS] = nanos;
            table[row + LIMIT] = limit;
        }
        table[row + TIMES]++;
        count++;
        if (listener != null) {
            listener.breached(rule, nanos, value, limit);
        }
    }

    private long column(Rule rule, int column) {
        int index = indexOf(rule);
        return index == kinds ? 0 : table[index * COLUMNS + column];
    }

    private int indexOf(Rule rule) {
        int index = 0;
        while (index < kinds && rules[index] != rule) {
            index++;
        }
        return index;
    }
}
