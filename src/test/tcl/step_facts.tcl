# What Open CASCADE makes of STEP files, for occt-draw. Each procedure prints a line of JSON.
pload MODELING XDE OCAF

proc volume {name} {
    upvar $name shape
    if {![regexp {Mass :\s+(\S+)} [vprops shape 1e-6] -> mass]} {return 0}
    return $mass
}

proc facts {path} {
    ReadStep document $path
    XGetOneShape shape document
    regexp {MAX=(\S+)} [tolerance shape] -> tolerance
    set cylinders 0
    foreach face [explode shape F] {
        mksurface surface $face
        incr cylinders [string match *CylindricalSurface* [dump surface]]
    }
    # The reader's complaints go to the log, not to the commands' results.
    dlog reset
    dlog on
    data c
    tpstat c
    dlog off
    set names [regexp -all -inline {"[\w -]*"} [Xdump document]]
    puts [format {FACTS {"valid":%d,"complaints":%d,"solids":%d,"cylinders":%d,"volume":%s,"tolerance":%s,"bounds":[%s],"names":[%s]}} \
        [string match {*seems to be valid*} [checkshape shape]] \
        [expr {[regexp -all {Nb Total:0 } [dlog get]] != 2}] \
        [expr {[string match *SOLID* [whatis shape]] ? 1 : [llength [explode shape So]]}] \
        $cylinders [volume shape] $tolerance \
        [join [bounding shape -optimal -noTriangulation] ,] [join $names ,]]
    Close document
}

# The volume that each half of a jig shares with its element, as the half slides out.
proc overlaps {element jig apart slides} {
    testreadstep $element sheet
    testreadstep $jig halves
    set volumes {}
    foreach half [explode halves So] side {1 -1} {
        foreach slide $slides {
            tcopy $half moved
            ttranslate moved [expr {$side * ($slide - $apart)}] 0 0
            bcommon shared moved sheet
            lappend volumes [volume shared]
        }
    }
    puts "FACTS \[[join $volumes ,]\]"
}
