package org.anserlin.internal.packaging;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Lets one run at a time change a folder, and makes Ctrl-C wait the moment that the change takes. */
final class FolderLock {
    static final String PATH = Transaction.OWN_FOLDER + "/lock";

    /** The system's lock is held by the process, so threads need one of their own. */
    private static final Lock IN_THIS_PROCESS = new ReentrantLock();

    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    /** Another process holds the lock. The system frees it when that process ends, however it ends. */
    static final class HeldException extends IOException {
        private static final long serialVersionUID = 1L;

        HeldException() {
            super("another run is writing there");
        }
    }

    private FolderLock() {}

    static <T> T holding(Path folder, Work<T> work) throws IOException {
        // The hook keeps the lock, so that no other thread starts a change while the program stops.
        Thread waitForWork = new Thread(IN_THIS_PROCESS::lock);
        IN_THIS_PROCESS.lock();
        try {
            Runtime.getRuntime().addShutdownHook(waitForWork);
            Files.createDirectories(folder.resolve(Transaction.OWN_FOLDER));
            try (FileChannel file = FileChannel.open(
                            folder.resolve(PATH), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    FileLock lock = file.tryLock()) {
                if (lock == null) {
                    throw new HeldException();
                }
                return work.run();
            }
        } finally {
            IN_THIS_PROCESS.unlock();
            withdraw(waitForWork);
        }
    }

    private static void withdraw(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            // The hook has started, and ends by itself now that the lock is free.
        }
    }
}
