package org.crosslink.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TeamTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void runsEachTaskOnceWithScratchSpaceOfItsOwn(int size) {
        try (Team team = new Team(size)) {
            List<AtomicBoolean> inUse = team.perMember(AtomicBoolean::new);
            for (int count = 0; count < 200; count++) {
                int[] runs = new int[count];
                team.forEach(count, (index, member) -> {
                    assertThat(inUse.get(member).getAndSet(true)).isFalse();
                    runs[index]++;
                    inUse.get(member).set(false);
                });
                assertThat(Arrays.stream(runs).filter(times -> times == 1).count())
                        .isEqualTo(count);
            }
        }
    }

    /** Each task waits for the other two, so the loop ends only if all three members work. */
    @Test
    void wakesSleepingMembersAndLetsThemGoOnClosing() throws InterruptedException {
        Thread[] threads = new Thread[3];
        try (Team team = new Team(3)) {
            for (int round = 0; round < 2; round++) {
                Phaser meeting = new Phaser(3);
                team.forEach(3, (index, member) -> {
                    threads[member] = Thread.currentThread();
                    meeting.arriveAndAwaitAdvance();
                });
                while (threads[1].getState() != Thread.State.WAITING || threads[2].getState() != Thread.State.WAITING) {
                    Thread.sleep(1);
                }
            }
        }
        assertThat(threads[0]).isSameAs(Thread.currentThread());
        threads[1].join();
        threads[2].join();
    }

    @Test
    void throwsATasksFailureToTheCallerAndCarriesOn() {
        try (Team team = new Team(3)) {
            OutOfMemoryError error = new OutOfMemoryError();
            assertThatThrownBy(() -> team.forEach(50, (index, member) -> {
                        throw error;
                    }))
                    .isSameAs(error);
            assertThatThrownBy(() -> team.forEach(50, (index, member) -> Objects.checkIndex(index, 49)))
                    .isInstanceOf(IndexOutOfBoundsException.class);

            AtomicInteger sum = new AtomicInteger();
            team.forEach(5, (index, member) -> sum.addAndGet(index));
            assertThat(sum).hasValue(10);
        }
    }
}
