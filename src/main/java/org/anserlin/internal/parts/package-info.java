/** Cables, connectors, metals, laminates and other bought parts, as data. */
package org.anserlin.internal.parts;
