<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Layers are joined by constructors and share their buffers: a defensive copy would allocate. -->
  <Match>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/>
  </Match>
  <!-- A wrong set-up throws at construction by design, and no class guards a secret from a finaliser. -->
  <Match>
    <Bug pattern="CT_CONSTRUCTOR_THROW"/>
  </Match>
</FindBugsFilter>
