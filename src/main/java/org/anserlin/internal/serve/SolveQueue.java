package org.anserlin.internal.serve;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;

/** Lets one solve run at a time. A new one cancels all before it, so at most one is ever waiting. */
final class SolveQueue {
    private final AtomicLong latest = new AtomicLong();
    private boolean running;

    /** Cancels every earlier turn. */
    synchronized Turn take() {
        notifyAll();
        return new Turn(latest.incrementAndGet());
    }

    void cancelAll() {
        take();
    }

    /** A place in the queue. */
    final class Turn {
        private final long number;

        private Turn(long number) {
            this.number = number;
        }

        boolean cancelled() {
            return number != latest.get();
        }

        /** Waits for the solve in hand to stop. Throws {@link CancellationException} as soon as a later turn is taken. */
        void run(Runnable solve) {
            enter();
            try {
                solve.run();
            } finally {
                synchronized (SolveQueue.this) {
                    running = false;
                    SolveQueue.this.notifyAll();
                }
            }
        }

        private void enter() {
            synchronized (SolveQueue.this) {
                try {
                    while (running && !cancelled()) {
                        SolveQueue.this.wait();
                    }
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new CancellationException();
                }
                if (cancelled()) {
                    throw new CancellationException();
                }
                running = true;
            }
        }
    }
}
