package org.crosslink.internal.cli;

import org.crosslink.internal.planning.Provenance;
import picocli.CommandLine.IVersionProvider;

/** The version in the jar's manifest. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"crosslink " + Provenance.version()};
    }
}
