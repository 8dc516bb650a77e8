package org.crosslink.internal.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.input.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DamagedOrbitsTest {
    static List<String> files() {
        return List.of(
                Fixtures.TLE,
                Fixtures.TLE.replace("9997", "999").replace("1008", "100"),
                Fixtures.KVN,
                Fixtures.JSON,
                Fixtures.CSV,
                Fixtures.XML,
                Fixtures.oem(60, 3) + Fixtures.oemSegment(120, 60, 2),
                Fixtures.oemXml(),
                Fixtures.ocm(),
                Fixtures.spaceX(),
                Fixtures.sp3(),
                Fixtures.stk("EphemerisTimePosVel", false, 60),
                Fixtures.stk("EphemerisTimePos", true, 60));
    }

    @ParameterizedTest
    @MethodSource("files")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damageGivesAnOrbitOrAClearError(String clean, @TempDir Path folder) throws IOException {
        check(clean.getBytes(StandardCharsets.UTF_8), folder);
    }

    @Test
    void damageToUnixCompressDoesToo(@TempDir Path folder) throws IOException {
        check(Fixtures.compress(Fixtures.sp3()), folder);
    }

    private static void check(byte[] clean, Path folder) throws IOException {
        Damage.check(clean, folder.resolve("orbits.txt"), file -> {
            for (NamedOrbit orbit : OrbitFile.read(file, warning -> {})) {
                Vector at = orbit.between(orbit.epoch(), orbit.epoch().plusSeconds(90))
                        .temeAt(90);
                if (at != null) {
                    assertThat(Fixtures.distanceKm(at, new Vector(0, 0, 0)))
                            .isFinite()
                            .isGreaterThan(6378);
                }
            }
        });
    }
}
