package org.anserlin.internal.serve;

import java.net.BindException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.packaging.KicadProject;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** One run of the designer: a web server that only this computer can reach. */
public final class DesignerServer implements AutoCloseable {
    /** A browser keeps unsaved edits by port, so a run takes the same one when it can. */
    public static final int USUAL_PORT = 8591;

    private static final String LOOPBACK = "127.0.0.1";
    private static final int MOST_THREADS = 32;

    /** Held, because the logging forgets the level of a logger that nothing refers to. */
    private static final Logger JETTY_LOG = Logger.getLogger("org.eclipse.jetty");

    private final Server jetty;
    private final RequestGuard guard;
    private final SolveQueue queue;
    private final int port;

    /**
     * What a run may touch.
     *
     * @param file the design file, which need not exist yet
     * @param packageFolder where the page may write the package
     * @param kicad the project beside which it may write one
     * @param faults hears of failures that are ours, and not the user's
     */
    public record Scope(
            @Nullable Path file,
            @Nullable Path packageFolder,
            @Nullable KicadProject kicad,
            ResultCache cache,
            Consumer<Throwable> faults) {}

    /** Another program has the port, or this account may not have it. */
    public static final class PortRefused extends Exception {
        private static final long serialVersionUID = 1;

        PortRefused(BindException cause) {
            super(cause.getMessage(), cause);
        }
    }

    private DesignerServer(Server jetty, RequestGuard guard, SolveQueue queue, int port) {
        this.jetty = jetty;
        this.guard = guard;
        this.queue = queue;
        this.port = port;
    }

    /** Port 0 takes a free one. */
    public static DesignerServer start(Scope scope, int port) throws PortRefused {
        JETTY_LOG.setLevel(Level.WARNING);
        SolveQueue queue = new SolveQueue();
        RequestGuard guard = new RequestGuard(new Routes(scope, queue));
        QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, 4);
        threads.setDaemon(true);
        Server jetty = new Server(threads);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(LOOPBACK);
        connector.setPort(port);
        jetty.addConnector(connector);
        jetty.setHandler(guard);
        try {
            jetty.start();
        } catch (Exception e) {
            stop(jetty);
            if (e.getCause() instanceof BindException refused) {
                throw new PortRefused(refused);
            }
            throw new IllegalStateException("cannot start the server", e);
        }
        return new DesignerServer(jetty, guard, queue, connector.getLocalPort());
    }

    /** With this run's token. */
    public URI address() {
        return URI.create("http://" + LOOPBACK + ":" + port + guard.root());
    }

    /** Since the last request that had the token. An open page asks after its file every few seconds. */
    public Duration idle() {
        return guard.idle();
    }

    @Override
    public void close() {
        queue.cancelAll();
        stop(jetty);
    }

    private static void stop(Server jetty) {
        try {
            jetty.stop();
        } catch (Exception e) {
            throw new IllegalStateException("cannot stop the server", e);
        }
    }
}
