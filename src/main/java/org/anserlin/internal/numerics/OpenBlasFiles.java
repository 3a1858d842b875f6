package org.anserlin.internal.numerics;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.List;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;

/** Loads OpenBLAS's native libraries, for one thread a call. */
final class OpenBlasFiles {
    /** The launchers turn it off, so that no class starts JavaCPP's search by itself. */
    private static final String SEARCH = "org.bytedeco.javacpp.loadLibraries";

    private static final String PLATFORM = "linux-x86_64";

    /** Each needs only those before it. */
    private static final List<String> FILES =
            List.of("libgcc_s.so.1", "libquadmath.so.0", "libgfortran.so.5", "libopenblas.so.0", "libjniopenblas.so");

    private OpenBlasFiles() {}

    /** Callers work in parallel themselves, and one thread a call keeps results the same on any core count. */
    static void load() {
        if (!Loader.isLoadLibraries()) {
            if ("1".equals(System.getenv("OPENBLAS_NUM_THREADS")) && loadByName()) {
                return;
            }
            System.setProperty(SEARCH, "true");
        }
        Loader.load(openblas.class);
        openblas.blas_set_num_threads(1);
    }

    /** In half the time of the search, which also loads a second copy of the library. False if it cannot be done. */
    private static boolean loadByName() {
        if (!Loader.getPlatform().equals(PLATFORM)) {
            return false;
        }
        try {
            for (String name : FILES) {
                URL packed = OpenBlasFiles.class.getResource("/org/bytedeco/openblas/" + PLATFORM + "/" + name);
                File unpacked = packed == null ? null : Loader.cacheResource(packed);
                if (unpacked == null) {
                    return false;
                }
                System.load(unpacked.getAbsolutePath());
            }
            return true;
        } catch (IOException | UnsatisfiedLinkError e) {
            return false;
        }
    }
}
