<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Live objects can be counted only after a collection. -->
  <Match>
    <Class name="glasswork.cortexm.device.Host"/>
    <Bug pattern="DM_GC"/>
  </Match>
</FindBugsFilter>
