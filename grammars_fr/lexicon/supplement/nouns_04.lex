# Nouns found missing by French frequency lists and by word alignment.
fake_news.fausse_nouvelle   noun         fausse* nouvelle*:fem:mass
dried_fruit.fruit_sec       noun         fruit* sec*:masc
height.extent               noun         haut:masc cost=1/3
length.extent               noun         long:masc cost=2.5/3
width.extent                noun         large:masc cost=2.5/3
summer_olympics.event       name         Jeux olympiques d'été:masc_plural:the
winter_olympics.event       name         Jeux olympiques d'hiver:masc_plural:the
le_mans.city                name         Mans:masc:the
others.counted              noun         autre:masc:plural cost=never/0
