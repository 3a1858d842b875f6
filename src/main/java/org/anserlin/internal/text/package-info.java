/** Text in and out: encodings, spelling, JSON and hashes. */
package org.anserlin.internal.text;
