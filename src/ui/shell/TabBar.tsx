import { Tab as TabButton, Tabs } from '@mui/material';
import type { ReactNode } from 'react';
import type { Tab } from '../../formats/scene/view';
import { setView } from '../../state/view';
import { TAB_ENTRIES } from './tabs';

export function TabBar({ tab, tabs }: { tab: Tab; tabs: readonly Tab[] }): ReactNode {
  return (
    <Tabs
      value={tab}
      aria-label="Views"
      variant="scrollable"
      allowScrollButtonsMobile
      // Buttons that came later would cover the chosen tab.
      scrollButtons={tabs.includes('market') || 'auto'}
      onChange={(_, chosen: Tab) => setView({ tab: chosen })}
      sx={{ minHeight: 38, flex: 1, '.MuiTabs-scrollButtons': { width: 22 } }}
    >
      {tabs.map((name) => (
        <TabButton
          key={name}
          id={`tab-${name}`}
          value={name}
          label={TAB_ENTRIES[name].label}
          sx={{
            minHeight: 38,
            minWidth: 0,
            py: 0,
            px: { xs: 1, lg: 1.5 },
            fontSize: { xs: '0.82rem', sm: '0.875rem' },
            letterSpacing: 0,
          }}
        />
      ))}
    </Tabs>
  );
}
