/** What all exporters share. Each format is a package below this one. */
package org.anserlin.internal.export;
