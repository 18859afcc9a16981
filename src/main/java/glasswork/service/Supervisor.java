package glasswork.service;

import glasswork.glass.Activity;
import glasswork.glass.Display;

/**
 * Puts several tasks, each with a deadline, in front of one watchdog. It feeds only while every task checks in on time.
 * Once one is late it stays starved for good, and the watchdog bites. With no task, or all suspended, it guards just
 * the loop that ticks it.
 *
 * <p>It asks to be ticked every quarter of the shortest deadline. A gap between ticks of over half a task's deadline is
 * therefore taken for a jump of the clock, and not counted against that task; but only once between check-ins, so that
 * a slow loop hides no hang. A task that checks in twice in each deadline is safe from a jump of any size.
 */
public final class Supervisor extends Activity {
    /** What {@link #lateTask} returns while no task has been late. */
    public static final int NONE = -1;

    private static final int MOST_TASKS = 32;

    // A fast oscillator bites at half the time-out. Two ticks to a feed leave room for one lost to a clock set back.
    private static final int FEEDS_PER_TIMEOUT = 4;
    private static final int TICKS_PER_FEED = 2;
    private static final int TICKS_PER_DEADLINE = 4;

    private final Watchdog watchdog;
    private final int feedMillis;
    private final int[] deadlinesMillis;
    private final int[] leftMillis;
    private Listener listener;
    private int untilFeedMillis;

    // A bit for each task.
    private int checkedIn;
    private int forgiven;
    private int suspended;

    private byte lateTask = NONE;
    private boolean running;

    /** Whether the watchdog has yet to be armed or disarmed to match {@link #running}. */
    private boolean unsent;

    /** Learns of the late task while there is still time to save the cause. */
    public interface Listener {
        /**
         * Called once, from the tick that finds the task late, with the display's monitor held. A quarter of the
         * nominal time-out is left before the bite.
         */
        void late(int task);
    }

    /**
     * A supervisor that is not yet running.
     *
     * @param display whose tick moves it on
     * @param watchdog what it feeds
     * @param deadlinesMillis for each of up to 32 tasks, counted from 0, the longest time between its check-ins
     */
    public Supervisor(Display display, Watchdog watchdog, int... deadlinesMillis) {
        super(display);
        this.watchdog = watchdog;
        this.feedMillis = watchdog.timeoutMillis() / FEEDS_PER_TIMEOUT;
        this.deadlinesMillis = new int[deadlinesMillis.length];
        this.leftMillis = new int[deadlinesMillis.length];
        if (feedMillis < TICKS_PER_FEED) {
            throw new IllegalArgumentException("a time-out is at least 8 ms");
        }
        for (int task = 0; task < deadlinesMillis.length; task++) {
            if (task == MOST_TASKS || deadlinesMillis[task] < TICKS_PER_DEADLINE) {
                throw new IllegalArgumentException("up to 32 deadlines, each at least 4 ms");
            }
            this.deadlinesMillis[task] = deadlinesMillis[task];
        }
    }

    /** Sets who is told of a late task, or null for no one. */
    public void setListener(Listener listener) {
        synchronized (display()) {
            this.listener = listener;
        }
    }

    /**
     * Arms the watchdog at once, and starts every deadline at the next tick. Call it after the display's start. If it
     * is running or starved, nothing happens.
     */
    public void start() {
        synchronized (display()) {
            if (!running) {
                checkedIn = -1;
                restart();
                request(true);
            }
        }
    }

    /**
     * Disarms the watchdog at once, as before a power-down. Throws {@link IllegalStateException} once starved. If the
     * watchdog cannot be disarmed, its exception passes through and supervision goes on.
     */
    public void stop() {
        synchronized (display()) {
            if (lateTask != NONE) {
                throw new Refusal("a task was late: the watchdog must bite");
            }
            if (running) {
                request(false);
            }
        }
    }

    /** Reports that a task has made progress. Its deadline starts again at the next tick. */
    public void checkIn(int task) {
        synchronized (display()) {
            checkedIn |= bit(task);
            wake();
        }
    }

    /** Stops watching a task, as while it waits for something that may never come. */
    public void suspend(int task) {
        synchronized (display()) {
            suspended |= bit(task);
            wake();
        }
    }

    /** Watches a suspended task again, with a whole deadline ahead of it. */
    public void resume(int task) {
        synchronized (display()) {
            int resumed = suspended & bit(task);
            suspended ^= resumed;
            checkedIn |= resumed;
            wake();
        }
    }

    /** The task that starved the watchdog, or {@link #NONE}. Of several found late by one tick, the lowest. */
    public int lateTask() {
        synchronized (display()) {
            return lateTask;
        }
    }

    @Override
    protected int advance(int elapsedMillis) {
        if (unsent) {
            send();
        }
        if (!running || lateTask != NONE) {
            return Display.IDLE;
        }
        int sleepMillis = feedMillis / TICKS_PER_FEED;
        for (int task = 0; task < leftMillis.length; task++) {
            if ((suspended >> task & 1) == 0) {
                int left = age(task, elapsedMillis);
                if (left < 0) {
                    starve(task);
                    return Display.IDLE;
                }
                sleepMillis = Math.min(sleepMillis, Math.min(deadlinesMillis[task] / TICKS_PER_DEADLINE - 1, left) + 1);
            }
        }
        untilFeedMillis = Math.max(0, untilFeedMillis - elapsedMillis);
        if (untilFeedMillis == 0) {
            watchdog.feed();
            untilFeedMillis = feedMillis;
        }
        return Math.min(sleepMillis, untilFeedMillis);
    }

    /** Counts time against a task, and returns what is left of its deadline. */
    private int age(int task, int elapsedMillis) {
        int bit = 1 << task;
        if ((checkedIn & bit) != 0) {
            checkedIn &= ~bit;
            forgiven &= ~bit;
            leftMillis[task] = deadlinesMillis[task];
        } else if (elapsedMillis > deadlinesMillis[task] / 2 && (forgiven & bit) == 0) {
            forgiven |= bit;
        } else {
            leftMillis[task] -= elapsedMillis;
        }
        return leftMillis[task];
    }

    private void starve(int task) {
        lateTask = (byte) task;
        if (listener != null) {
            listener.late(task);
        }
    }

    private void request(boolean run) {
        running = run;
        unsent = true;
        wake();
        send();
    }

    /** What the watchdog refuses is taken back; any other failure is tried again by the next tick. */
    private void send() {
        // The time to the next tick is not counted, so that tick feeds.
        untilFeedMillis = 0;
        try {
            if (running) {
                watchdog.arm();
            } else {
                watchdog.disarm();
            }
        } catch (Refusal | UnsupportedOperationException refused) {
            running = !running;
            unsent = false;
            throw refused;
        }
        unsent = false;
    }

    private int bit(int task) {
        if (task < 0 || task >= leftMillis.length) {
            throw new IllegalArgumentException("no task " + task);
        }
        return 1 << task;
    }
}
