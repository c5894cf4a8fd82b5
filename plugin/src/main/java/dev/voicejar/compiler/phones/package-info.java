/** Learns phones from sound: articulatory detectors, recognisers, inferred inventories, and classes of letters. */
package dev.voicejar.compiler.phones;
