module report {
    requires org.simplesets.io;
    requires org.simplesets.print;
    requires org.simplesets.svg;
}
