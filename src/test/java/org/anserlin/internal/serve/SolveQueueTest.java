package org.anserlin.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SolveQueueTest {
    @Test
    void whileOneSolveRunsOnlyTheLatestWaits() throws Exception {
        SolveQueue queue = new SolveQueue();
        ExecutorService threads = Executors.newCachedThreadPool();
        List<String> ran = new CopyOnWriteArrayList<>();
        CountDownLatch started = new CountDownLatch(1);
        Semaphore mayEnd = new Semaphore(0);
        SolveQueue.Turn first = queue.take();
        Future<?> slow = threads.submit(() -> first.run(() -> {
            started.countDown();
            mayEnd.acquireUninterruptibly();
            ran.add("first");
        }));
        started.await();
        assertThat(first.cancelled()).isFalse();

        List<Future<?>> later = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            SolveQueue.Turn turn = queue.take();
            String name = "later " + i;
            later.add(threads.submit(() -> turn.run(() -> ran.add(name))));
        }

        assertThat(first.cancelled()).isTrue();
        for (Future<?> passed : later.subList(0, 19)) {
            assertThatThrownBy(passed::get)
                    .isInstanceOf(ExecutionException.class)
                    .hasCauseInstanceOf(CancellationException.class);
        }
        assertThat(ran).isEmpty();
        mayEnd.release();
        slow.get();
        later.get(19).get();
        assertThat(ran).containsExactly("first", "later 19");
        threads.shutdown();
    }

    @Test
    void aSolveThatFailsFreesTheQueue() {
        SolveQueue queue = new SolveQueue();
        assertThatThrownBy(() -> queue.take().run(() -> {
                    throw new IllegalStateException("fault");
                }))
                .hasMessage("fault");
        AtomicBoolean ran = new AtomicBoolean();
        queue.take().run(() -> ran.set(true));
        assertThat(ran).isTrue();
    }
}
