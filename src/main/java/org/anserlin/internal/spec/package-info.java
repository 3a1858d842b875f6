/** The design file as a validated record, with defaults filled in and parts resolved. */
package org.anserlin.internal.spec;
