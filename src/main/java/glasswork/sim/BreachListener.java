package glasswork.sim;

/** Hears of every single breach, where {@link Breaches} keeps only a summary of each kind. */
public interface BreachListener {
    /** A rule was broken at a time. {@link Rule#describe} puts value and limit into words. */
    void breached(Rule rule, long nanos, long value, long limit);
}
