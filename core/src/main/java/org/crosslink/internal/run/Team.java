package org.crosslink.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fixed team of threads for parallel loops, led by the thread that calls {@link #forEach}.
 *
 * <p>One generation of the genetic search lasts about as long as it takes to wake a sleeping thread, which rules out
 * the JDK's pools. Here an idle member spins briefly before it sleeps, and the leader never waits for a member that
 * has not claimed a task.
 */
@SuppressWarnings("ThreadPriorityCheck") // Yielding lets a member that holds a task run when threads outnumber cores.
public final class Team implements AutoCloseable {
    private static final long SPIN_NANOS = 200_000;

    /** One turn of a loop. Its result must not depend on {@code member}, which only selects scratch space. */
    @FunctionalInterface
    public interface Task {
        void run(int index, int member);
    }

    private final List<Thread> helpers = new ArrayList<>();
    private final AtomicInteger sleepers = new AtomicInteger();
    private volatile @Nullable Loop current;
    private volatile boolean closed;

    public Team(int size) {
        for (int member = 1; member < size; member++) {
            int id = member;
            Thread helper = new Thread(() -> help(id), "crosslink-" + member);
            helper.setDaemon(true);
            helpers.add(helper);
        }
        helpers.forEach(Thread::start);
    }

    public int size() {
        return helpers.size() + 1;
    }

    /** Scratch space, one for each member. */
    public <T> List<T> perMember(Supplier<T> factory) {
        return Stream.generate(factory).limit(size()).toList();
    }

    /** Runs tasks 0 to {@code count - 1} and waits for them. A task's failure is thrown here. */
    public void forEach(int count, Task task) {
        Loop loop = new Loop(count, task);
        if (count > 1) {
            current = loop;
            if (sleepers.get() > 0) {
                helpers.forEach(LockSupport::unpark);
            }
        }
        loop.work(0);
        long waitingSince = System.nanoTime();
        while (loop.unfinished.get() > 0) {
            if (System.nanoTime() - waitingSince < SPIN_NANOS) {
                Thread.yield();
            } else {
                LockSupport.parkNanos(SPIN_NANOS / 4);
            }
        }
        if (loop.failure instanceof Error error) {
            throw error;
        }
        if (loop.failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void help(int member) {
        long idleSince = System.nanoTime();
        while (!closed) {
            Loop loop = current;
            if (loop != null && loop.hasUnclaimed()) {
                loop.work(member);
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.yield();
            } else {
                sleepers.incrementAndGet();
                if (current == loop && !closed) {
                    LockSupport.park();
                }
                sleepers.decrementAndGet();
                idleSince = System.nanoTime();
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }

    private static final class Loop {
        private final int count;
        private final Task task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger unfinished;
        private volatile @Nullable Throwable failure;

        Loop(int count, Task task) {
            this.count = count;
            this.task = task;
            unfinished = new AtomicInteger(count);
        }

        boolean hasUnclaimed() {
            return next.get() < count;
        }

        void work(int member) {
            int finished = 0;
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    if (failure == null) {
                        task.run(index, member);
                    }
                } catch (RuntimeException | Error e) {
                    failure = e;
                }
                finished++;
            }
            unfinished.addAndGet(-finished);
        }
    }
}
