package org.crosslink.internal.input.orbits;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crosslink.internal.geometry.Axes;
import org.crosslink.internal.geometry.Epoch;
import org.crosslink.internal.geometry.LengthUnit;
import org.crosslink.internal.geometry.OrbitDataException;
import org.crosslink.internal.geometry.OsculatingElements;
import org.crosslink.internal.geometry.ReferenceFrame;
import org.crosslink.internal.geometry.SampleCollector;
import org.crosslink.internal.geometry.TimeSystem;
import org.crosslink.internal.input.orbits.CcsdsKeywords.Entry;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** Reads the rows of an OEM's segment or an OCM's trajectory as its keywords say. */
final class CcsdsSegment {
    /** The values of TRAJ_TYPE that are read. */
    private enum Type {
        CARTP(3),
        CARTPV(6),
        CARTPVA(9),
        KEPLERIAN(6),
        KEPLERIANMEAN(6);

        final int values;

        Type(int values) {
            this.values = values;
        }

        boolean isCartesian() {
            return name().startsWith("CART");
        }
    }

    private final boolean ocm;
    private final CcsdsKeywords keywords;
    private final Place start;
    private final EphemerisDraft object;
    private final LengthUnit[] units = new LengthUnit[6];
    private TimeSystem system = TimeSystem.UTC;
    private double aheadOfSystemSeconds;
    private Type type = Type.CARTPV;
    private @Nullable Epoch zero;
    private @Nullable Epoch first;
    private @Nullable Epoch last;

    CcsdsSegment(boolean ocm, CcsdsKeywords keywords, EphemerisFile file, Place start, Consumer<String> warnings) {
        this.ocm = ocm;
        this.keywords = keywords;
        this.start = start;
        Entry id = keywords.find("OBJECT_ID", "OBJECT_DESIGNATOR", "INTERNATIONAL_DESIGNATOR");
        Entry name = keywords.find("OBJECT_NAME", "OBJECT_ID", "OBJECT_DESIGNATOR", "INTERNATIONAL_DESIGNATOR");
        object = file.object(
                name == null ? file.baseName() : ElementSets.name(name.text(), name.place()),
                id == null ? "" : id.word());
        object.endSegment(start);
        object.read(start, samples -> samples.start(describe(warnings)));
    }

    /** A time and its values, on one line. */
    void row(String line, Place place) {
        String[] words = EphemerisFile.SPACES.split(line, -1);
        int timeWords = words.length > 1 && words[1].contains(":") ? 2 : 1;
        state(timeWords == 1 ? words[0] : words[0] + " " + words[1], place, () -> {
            int count = words.length - timeWords;
            if (count != type.values && (ocm || count != Type.CARTPVA.values)) {
                throw EphemerisFile.wrongWidth(words, timeWords + type.values, place);
            }
            double[] values = EphemerisFile.numbers(words, timeWords, Math.min(count, units.length), place);
            for (int i = 0; i < (type.isCartesian() ? values.length : 1); i++) {
                values[i] *= units[i].km();
            }
            return type.isCartesian() ? values : OsculatingElements.state(values, type == Type.KEPLERIANMEAN);
        });
    }

    /** A time, and the state in km and km/s. */
    void state(String time, Place place, Supplier<double[]> km) {
        object.read(place, samples -> {
            last = epoch(new Entry("the time", time, place));
            first = first == null ? last : first;
            samples.add(last, km.get());
        });
    }

    void refuse(InputException fault) {
        object.read(start, samples -> {
            throw fault;
        });
    }

    void end() {
        object.read(start, samples -> samples.limit(limit("START_TIME"), limit("STOP_TIME")));
        object.endSegment(start);
    }

    /** The total span only repeats what the rows say, so it counts only where it lies among them. */
    private @Nullable Epoch limit(String key) {
        Entry useable = keywords.find("USEABLE_" + key);
        Entry total = keywords.find(key);
        if (useable != null) {
            return epoch(useable);
        }
        if (ocm || total == null || first == null || last == null) {
            return null;
        }
        try {
            Epoch limit = epoch(total);
            return first.isBefore(limit) && limit.isBefore(last) ? limit : null;
        } catch (InputException notADate) {
            return null;
        }
    }

    private SampleCollector.Segment describe(Consumer<String> warnings) {
        keywords.requireClear();
        Entry centre = require("CENTER_NAME", "EARTH");
        if (!centre.word().equals("EARTH") && !centre.word().equals("399")) {
            throw centre.unsupported("the Earth as its centre");
        }
        readClock(warnings);
        ReferenceFrame frame = frame();
        readType(frame);
        readUnits();
        return new SampleCollector.Segment(
                frame,
                type.isCartesian() ? units[0] : null,
                units[3],
                ocm
                        ? "Check the numbers, and that TRAJ_UNITS and TRAJ_REF_FRAME are truly theirs."
                        : "Export it again in kilometres and km/s, as an OEM must be, and in the frame that it names.");
    }

    private void readClock(Consumer<String> warnings) {
        Entry name = require("TIME_SYSTEM", "UTC");
        system = switch (name.word()) {
            case "UTC", "UT1" -> TimeSystem.UTC;
            case "TAI", "GPS", "TT", "TDB", "TCG", "TCB", "GMST" -> TimeSystem.valueOf(name.word());
            case "TDT" -> TimeSystem.TT;
            case "BDT", "BEIDOU" -> TimeSystem.BDT;
            case "GALILEO", "QZSS", "NAVIC" -> TimeSystem.GPS;
            default -> throw name.unsupported("UTC, TAI, GPS, TT or TDB");
        };
        if (name.word().equals("UT1")) {
            Entry offset = keywords.find("UT1MUTC_AT_TZERO");
            if (offset == null) {
                warnings.accept(
                        "its times are in UT1, which is taken as UTC. That can be 0.9 s off, or 7 km along a low orbit.");
            } else {
                aheadOfSystemSeconds =
                        Decimals.parse(offset.key(), offset.word().replace("[S]", ""), offset.place(), -1, 1);
            }
        }
        Entry tzero = keywords.find("EPOCH_TZERO");
        zero = tzero == null ? null : epoch(tzero);
    }

    private ReferenceFrame frame() {
        Entry given = keywords.find("TRAJ_REF_FRAME", "REF_FRAME");
        Entry name = given != null ? given : require("REF_FRAME", "ICRF3");
        Axes axes = FrameNames.axes(name.word());
        if (axes == null) {
            throw name.unsupported("ICRF, GCRF, EME2000, TEME, TOD, MOD or an ITRF");
        }
        Entry epoch = keywords.find("TRAJ_FRAME_EPOCH", "REF_FRAME_EPOCH");
        if (axes.followsTheEquator() && epoch != null) {
            return new ReferenceFrame(axes, epoch(epoch));
        }
        if (!FrameNames.isOfEpoch(name.word())) {
            return ReferenceFrame.of(axes);
        }
        if (zero == null) {
            throw name.place()
                    .error(
                            name.key() + " is " + Place.quote(name.text()) + ", but the frame's epoch is not given",
                            "Add it as " + (ocm ? "TRAJ" : "REF") + "_FRAME_EPOCH.");
        }
        return new ReferenceFrame(axes, zero);
    }

    private void readType(ReferenceFrame frame) {
        Entry name = keywords.find("TRAJ_TYPE");
        if (name == null) {
            return;
        }
        type = Arrays.stream(Type.values())
                .filter(known -> known.name().equals(name.word()))
                .filter(known -> known.isCartesian() || frame.axes() != Axes.EARTH_FIXED)
                .findFirst()
                .orElseThrow(() -> name.unsupported("CARTPV, or KEPLERIAN in an inertial frame"));
        Entry averaging = keywords.find("ORB_AVERAGING");
        if (!type.isCartesian() && averaging != null && !averaging.word().matches("OSCULATING|NONE")) {
            throw averaging.unsupported("osculating elements, or as CARTPV");
        }
    }

    private void readUnits() {
        Arrays.fill(units, LengthUnit.KILOMETRES);
        Entry list = keywords.find("TRAJ_UNITS");
        if (list == null) {
            return;
        }
        String[] names = list.word()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\[\\]]", "")
                .strip()
                .split("\\s*+,\\s*+|\\s++", -1);
        int needed = Math.min(type.values, units.length);
        if (names.length < needed) {
            throw list.place()
                    .error(
                            "TRAJ_UNITS has " + names.length + " units, but " + type + " has " + type.values
                                    + " values",
                            "Give one for each, as in [km, km, km, km/s, km/s, km/s].");
        }
        for (int i = 0; i < needed; i++) {
            if (type.isCartesian() || i == 0) {
                units[i] = EphemerisFile.unit("unit " + (i + 1) + " of TRAJ_UNITS", names[i], i >= 3, list.place());
            } else if (i > 1 && !names[i].matches("deg|°")) {
                throw list.unsupported("angles in degrees");
            }
        }
    }

    /** An OCM has a default for each of these keywords, and an OEM has none. */
    private Entry require(String key, String ocmDefault) {
        Entry entry = keywords.find(key);
        if (entry == null && !ocm) {
            throw start.error(
                    "the metadata before this row has no " + key,
                    "Add the one that the rows have, or export it again.");
        }
        return entry != null ? entry : new Entry(key, ocmDefault, start);
    }

    /** A date or, in an OCM, the seconds from EPOCH_TZERO. */
    private Epoch epoch(Entry entry) {
        String text = entry.key().equals("the time") ? entry.text() : entry.word();
        try {
            if (!ocm || text.indexOf(':') >= 0 || text.matches("\\d{4}-.*")) {
                return Epoch.parse(text.replace(' ', 'T'), system).plusSeconds(-aheadOfSystemSeconds);
            }
            if (zero == null) {
                throw entry.place()
                        .error(
                                entry.key() + " is " + Place.quote(text)
                                        + ", but there is no EPOCH_TZERO to count from",
                                "Add it, as a date.");
            }
            return zero.plusSeconds(EphemerisFile.number(entry.key(), text, entry.place()));
        } catch (OrbitDataException e) {
            throw entry.place().error(entry.key() + " is " + Place.quote(text) + ": " + e.problem(), e.remedy());
        }
    }
}
